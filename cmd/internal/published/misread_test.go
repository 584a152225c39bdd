package published

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// inBands prints a matrix as R does one whose rows and columns have names.
func inBands(rows [][]int, width int, name func(int) string) string {
	var text strings.Builder
	for start := 0; start < len(rows); start += width {
		end := min(start+width, len(rows))
		text.WriteString("  ")
		for j := start; j < end; j++ {
			fmt.Fprintf(&text, " %2s", name(j))
		}
		for i, row := range rows {
			fmt.Fprintf(&text, "\n%-2s", name(i))
			for _, entry := range row[start:end] {
				fmt.Fprintf(&text, " %2d", entry)
			}
		}
		text.WriteString("\n")
	}
	return text.String()
}

func TestNamedBands(t *testing.T) {
	asTable := func(i int) string { return strings.TrimSuffix(fmt.Sprintf("%c%d", 'A'+i%26, i/26), "0") }
	numbered := func(i int) string { return fmt.Sprint("c", i+1) }
	h := sylvester(64)
	slices.Reverse(h)
	// Bands of 47 and 49 begin at V1 and X1, and 21 leaves one column over.
	for _, width := range []int{4, 16, 21, 25, 47, 49, 64} {
		wantMatrices(t, inBands(h, width, asTable), Options{}, h)
		wantMatrices(t, inBands(h, width, numbered), Options{}, h)
	}
	whole := inBands(h4, 4, asTable)
	wantMatrices(t, whole+whole, Options{}, h4, h4)
	wantMatrices(t, whole+" E\n"+spaced4, Options{}, h4, h4)

	words := strings.Fields("ash beech elm fir larch oak pine yew")
	unordered := inBands(sylvester(8), 5, func(i int) string { return words[i] })
	wantRefusal(t, unordered, Options{}, "line 10: a further band of columns seems to begin")
}

func TestTitleThatStatesASize(t *testing.T) {
	for _, title := range []string{
		"Hadamard matrix of order %d", "# A skew-Hadamard matrix of order %d.\n", "Table 2: Matrix of order %d\n=====",
		"%d x %[1]d", "%d×%[1]d Matrix{Int64}:", "%dx%[1]d Hadamard matrix,,,",
	} {
		for _, matrix := range []string{signs4, csv4, lists4, "\\begin{pmatrix}" + latex4 + "\\end{pmatrix}"} {
			wantMatrices(t, fmt.Sprintf(title, 4)+"\n"+matrix, Options{}, h4)
			wrong := fmt.Sprintf(title, 8) + "\n" + matrix
			wantRefusal(t, wrong, Options{}, "line 1: the title gives the size 8×8, and the matrix below it is 4×4")
			wantMatrices(t, wrong, Options{Format: "rows"}, h4)
		}
	}
	for _, title := range []string{
		"Order 8", "The core of a Hadamard matrix of order 8", "Hadamard matrix of order 8, first block", "Hadamard matrix of order 8\nIts first block:",
	} {
		wantMatrices(t, title+"\n"+signs4, Options{}, h4)
	}
	wantMatrices(t, "# matrix of order 2\n++\n+-\n# matrix of order 4\n"+signs4+"\n++\n+-\n", Options{}, sylvester(2), h4, sylvester(2))
}

func TestFiniteRings(t *testing.T) {
	for _, text := range []string{
		"Matrix(GF(2), " + lists4 + ")", "matrix(GF(4), 4, 4, [" + flat4 + "])", "matrix(" + lists4 + ", ring=GF(2^3))",
		"Matrix(Integers(2), " + lists4 + ")", "Matrix(GF(p), " + lists4 + ")", "Matrix(GF(3), [[1,1],[2,-1]])", "Matrix(GF(2), [[1,2],[2,1]])",
		"MatrixSpace(GF(2),4)(" + lists4 + ")", "MatrixRing(GF(2),4) ! " + lists4,
	} {
		wantRefusal(t, text, Options{}, "the ring reduces the entries modulo")
	}
	wantMatrices(t, "Matrix(GF(3), "+lists4+")", Options{}, h4)
	wantMatrices(t, "Matrix(GF(2), ["+write(fano, "[", ",", "],")+"])", Options{}, fano)
	wantMatrices(t, "Matrix(Integers(4), [[0,3],[2,0]])", Options{}, [][]int{{0, 3}, {2, 0}})
}
