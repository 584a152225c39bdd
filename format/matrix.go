package format

import (
	"math/bits"
	"slices"
	"strconv"
)

const (
	// MaxOrder is the greatest number of rows, and of columns, of a matrix.
	MaxOrder = 1<<31 - 1
	// MaxEntry is the greatest magnitude of an entry.
	MaxEntry = 1<<maxPlanes - 1

	maxCharacters = 30
	maxFactors    = 32
)

// A Matrix is a matrix of small integers, held in exactly one of four forms.
type Matrix struct {
	Dense     *Dense     `cbor:"dense,omitempty"`
	Developed *Developed `cbor:"developed,omitempty"`
	// Product is the Kronecker product of two or more matrices over {0, ±1}
	// that are not products. The first factor gives the outer index.
	Product []Matrix `cbor:"product,omitempty"`
	// Characters is r for the character table of Z_2^r, whose entry (i, j) is
	// −1 if i and j have an odd number of bits in common, and otherwise 1.
	Characters int `cbor:"characters,omitempty"`
}

// Shape returns the numbers of rows and of columns.
func (m Matrix) Shape() (rows, cols int) {
	switch {
	case m.Dense != nil:
		return m.Dense.Rows, m.Dense.Cols
	case m.Developed != nil:
		return m.Developed.Start(len(m.Developed.Array)), m.Developed.Start(len(m.Developed.Array[0]))
	}
	rows, cols = 1<<m.Characters, 1<<m.Characters
	for _, factor := range m.Product {
		r, c := factor.Shape()
		rows, cols = rows*r, cols*c
	}
	return rows, cols
}

// At returns the entry in row i and column j. It is the definition of each form.
func (m Matrix) At(i, j int) int {
	switch {
	case m.Dense != nil:
		return m.Dense.At(i, j)
	case m.Developed != nil:
		return m.Developed.at(i, j)
	case m.Characters > 0:
		return character(i, j)
	}
	entry := 1
	for _, factor := range slices.Backward(m.Product) {
		r, c := factor.Shape()
		entry *= factor.At(i%r, j%c)
		i, j = i/r, j/c
	}
	return entry
}

func character(i, j int) int { return 1 - bits.OnesCount(uint(i&j))%2*2 }

// Row fills row, whose length is the number of columns, with row i. It is much
// quicker than At for each entry.
func (m Matrix) Row(i int, row []int) {
	switch {
	case m.Dense != nil:
		m.Dense.Run(i, 0, row)
	case m.Developed != nil:
		m.Developed.row(i, row)
	case m.Characters > 0:
		for j := range row {
			row[j] = character(i, j)
		}
	default:
		row[0] = 1
		width := 1
		for _, factor := range slices.Backward(m.Product) {
			r, c := factor.Shape()
			outer := make([]int, c)
			factor.Row(i%r, outer)
			// Backwards, because the first stretch is the source of all the others.
			for k, entry := range slices.Backward(outer) {
				for j, inner := range row[:width] {
					row[k*width+j] = entry * inner
				}
			}
			i, width = i/r, width*c
		}
	}
}

// Bounds returns a range that holds every entry, and whether all are ±1.
func (m Matrix) Bounds() (low, high int, signs bool) {
	switch {
	case m.Dense != nil:
		return m.Dense.bounds()
	case m.Developed != nil:
		return m.Developed.bounds()
	}
	signs = true
	for _, factor := range m.Product {
		_, _, s := factor.Bounds()
		signs = signs && s
	}
	return -1, 1, signs
}

func (m Matrix) validate() {
	forms := 0
	for _, present := range []bool{m.Dense != nil, m.Developed != nil, len(m.Product) > 0, m.Characters != 0} {
		if present {
			forms++
		}
	}
	must(forms == 1, "it has %d forms, not 1", forms)
	switch {
	case m.Dense != nil:
		m.Dense.validate()
	case m.Developed != nil:
		m.Developed.validate()
	case len(m.Product) > 0:
		validateProduct(m.Product)
	default:
		must(0 < m.Characters && m.Characters <= maxCharacters, "the character table has rank %d, not 1 to %d", m.Characters, maxCharacters)
	}
}

func validateProduct(factors []Matrix) {
	must(2 <= len(factors) && len(factors) <= maxFactors, "the product has %d factors, not 2 to %d", len(factors), maxFactors)
	rows, cols := int64(1), int64(1)
	for i, factor := range factors {
		must(len(factor.Product) == 0, "factor %d is itself a product", i+1)
		within("factor "+strconv.Itoa(i+1), factor.validate)
		low, high, _ := factor.Bounds()
		must(-1 <= low && high <= 1, "factor %d has an entry other than 0 and ±1", i+1)
		r, c := factor.Shape()
		rows, cols = rows*int64(r), cols*int64(c)
		must(max(rows, cols) <= MaxOrder, tooLarge)
	}
}

const tooLarge = "it has 2^31 or more rows or columns"
