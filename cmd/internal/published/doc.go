// Package published reads matrices, graphs, designs and sets from the files in
// which people publish them. It gives no verdict: that is the checker's work.
// docs/formats.md describes the formats and the limits.
//
// A file first finds its reader:
//
//	published.go   Read, and the stream of objects and errors
//	container.go   magic numbers, gzip and bzip2; zip.go has archives
//	decode.go      any encoding to tidy UTF-8, which lines.go splits
//	detect.go      which format a text is
//
// Matrices in text pass through these, in order:
//
//	text.go        sorts each line, after dialects.go and comments.go have tidied it
//	scan.go        a line to entries, with the fast paths of clean.go
//	remark.go      a line that is no row: a title, or a damaged row
//	title.go       titles that state a size; bands.go has the headings of columns
//	pager.go       where matrices begin and end; table.go holds the open one
//	layout.go      a table to a matrix, with labels.go and blocks.go
//	outbox.go      joins bands of columns, and compares neighbours
//
// Where brackets delimit a matrix, lists.go, frames.go and wrappers.go, or
// latex.go, take the place of the pager. The other readers are:
//
//	hex.go, graph6.go, dreadnaut.go, dimacs.go, listing.go
//	json.go        with jsonsource.go and lajolla.go
//	tensor.go      arrays of numbers, from npy.go and safetensors.go
//	xlsx.go        sheets, which it hands to the text reader
//	firstrows.go   sequences and index sets, which arrays.go develops
//
// All of them share grid.go (packing entries), sets.go (sets in groups),
// number.go, pattern.go and limits.go.
package published
