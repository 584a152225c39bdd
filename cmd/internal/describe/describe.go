// Package describe puts certificates into words: their names, forms, witnesses,
// and what follows from their claims.
package describe

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/internal/params"
	"github.com/hadcert/hadcert/internal/report"
)

// ID returns the id of an encoded certificate, as sha256sum prints it.
func ID(encoded []byte) string {
	sum := sha256.Sum256(encoded)
	return hex.EncodeToString(sum[:])
}

// FileName returns the default name for a certificate: "hadamard-428.cbor".
func FileName(s format.Statement) string {
	return stem(s) + ".cbor"
}

// UniqueFileName is FileName with the start of the id, for a folder that may hold
// several objects with one statement.
func UniqueFileName(s format.Statement, id string) string {
	return stem(s) + "-" + id[:16] + ".cbor"
}

func stem(s format.Statement) string {
	const longest = 100
	name := strings.NewReplacer("(", "-", ",", "-", ")", "").Replace(s.String())
	return name[:min(len(name), longest)]
}

// Form returns the name of the form of m.
func Form(m format.Matrix) string {
	switch {
	case m.Dense != nil:
		return "dense"
	case m.Developed != nil:
		return "developed"
	case m.Characters > 0:
		return "characters"
	}
	return "product"
}

// Structure says how m is held: "developed over Z107, in 4×4 blocks".
func Structure(m format.Matrix) string {
	switch d := m.Developed; {
	case m.Dense != nil:
		return "dense"
	case m.Characters > 0:
		return fmt.Sprintf("the character table of Z2^%d", m.Characters)
	case d != nil:
		text := fmt.Sprintf("developed over %s, in %d×%d blocks", Group(d.Group), len(d.Array)-d.Border, len(d.Array[0])-d.Border)
		if d.Border > 0 {
			text += fmt.Sprintf(" with a border of %d", d.Border)
		}
		return text
	}
	factors := make([]string, len(m.Product))
	for k, factor := range m.Product {
		rows, cols := factor.Shape()
		factors[k] = fmt.Sprintf("%d×%d (%s)", rows, cols, Structure(factor))
	}
	return "the product " + strings.Join(factors, " ⊗ ")
}

// Group writes a group as "Z3^6 × Z37^2".
func Group(g format.Group) string {
	var factors []string
	for start, end := 0, 0; start < len(g); start = end {
		for end < len(g) && g[end] == g[start] {
			end++
		}
		factor := fmt.Sprint("Z", g[start])
		if end-start > 1 {
			factor += fmt.Sprint("^", end-start)
		}
		factors = append(factors, factor)
	}
	return strings.Join(factors, " × ")
}

// Rows writes increasing rows as --rows takes them: "1-3,7".
func Rows(rows []int) string {
	var runs []string
	for start, end := 0, 0; start < len(rows); start = end {
		for end < len(rows) && rows[end]-rows[start] == end-start {
			end++
		}
		run := strconv.Itoa(rows[start] + 1)
		if end-start > 1 {
			run += "-" + strconv.Itoa(rows[end-1]+1)
		}
		runs = append(runs, run)
	}
	return strings.Join(runs, ",")
}

// AddRemarks gives its remark to each verified claim of a report on c.
func AddRemarks(r report.Report, c *format.Certificate) {
	for i, claim := range r.Claims {
		if claim.Verdict == report.Verified {
			r.Claims[i].Remark = Remark(c.Claims[i].Statement)
		}
	}
}

// Remark says what follows from a true statement, or nothing.
func Remark(s format.Statement) string {
	switch s.Kind {
	case "excess":
		// The row sums r of a Hadamard matrix have Σr² = n², so Σr ≤ n√n.
		n, sum := big.NewInt(s.Params[0]), big.NewInt(s.Params[1])
		if sum.Sign() > 0 && sum.Mul(sum, sum).Cmp(n.Exp(n, big.NewInt(3), nil)) == 0 {
			return "maximal, as no Hadamard matrix has an excess above n√n"
		}
	case "splittable":
		if class, ok := params.ClassifySplit(s); ok {
			return class
		}
	}
	return ""
}
