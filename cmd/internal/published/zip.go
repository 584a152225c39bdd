package published

import (
	"archive/zip"
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"
)

// readZip reads a workbook, NumPy's .npz, or an archive of other files.
func readZip(r io.Reader, opt Options, p packing, emit emitter) error {
	p, r = p.enter(r)
	data, err := readWhole(r, "the zip file")
	if err != nil {
		return err
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no member is written to disk
		return fmt.Errorf("it is not a whole zip file, and may be truncated: %w", err)
	}
	// archive/zip holds each member to the size that it declares.
	var total uint64
	members := map[string]*zip.File{}
	for _, f := range archive.File {
		if total += min(f.UncompressedSize64, maxDecompressed+1); total > maxDecompressed {
			return tooLarge("the decompressed size", maxDecompressed)
		}
		members[f.Name] = f
	}
	switch {
	case members["xl/workbook.xml"] != nil || opt.Format == "xlsx":
		return workbook{members, p.expansion}.read(opt, emit)
	case members["[Content_Types].xml"] != nil || members["mimetype"] != nil:
		return errors.New("it is an office document other than .xlsx: save the matrix as .xlsx or CSV")
	}
	return readMembers(archive.File, opt, p, emit)
}

func readMembers(files []*zip.File, opt Options, p packing, emit emitter) error {
	arrays, hasArrays := &shelf{opt: opt, emit: emit}, false
	for _, f := range files {
		if strings.HasSuffix(f.Name, "/") || strings.HasPrefix(path.Base(f.Name), ".") {
			continue
		}
		name, isArray := strings.CutSuffix(f.Name, ".npy")
		hasArrays = hasArrays || isArray
		err := readMember(f, p.expansion, func(r io.Reader) error {
			if isArray {
				return readNpy(bufio.NewReader(r), name, arrays)
			}
			return readFile(r, opt, p, emit.within(name))
		})
		if err != nil {
			return fmt.Errorf("%s: %w", quote(name), err)
		}
	}
	if !hasArrays {
		return nil
	}
	return arrays.finish(nil)
}

func readMember(f *zip.File, e *expansion, read func(io.Reader) error) error {
	member, err := f.Open()
	if err != nil {
		return damaged(err)
	}
	return errors.Join(read(inflater{member, e}), member.Close())
}
