package format

import (
	"fmt"
	"strconv"
	"strings"
)

// The first two bounds let a rule add parameters, and take small multiples, in 64 bits.
const (
	maxParam  = 1 << 53
	maxParams = 256
	// maxPartParams is for the kinds that have parameters for each part of a partition.
	maxPartParams = maxLength
)

// A Statement is a kind of claim and its parameters, such as weighing(43,25).
// Without parameters it is a bare kind, which no certificate may hold.
type Statement struct {
	Kind   string  `cbor:"kind"`
	Params []int64 `cbor:"params"`
}

// ParseStatement reads "weighing(43,25)", "weighing 43 25", "W(43; 25)" or a
// bare kind, in either case.
func ParseStatement(text string) (Statement, error) {
	typed := strings.NewReplacer("−", "-", "–", "-").Replace(strings.ToLower(strings.Join(strings.Fields(text), " ")))
	name, list, bracketed := strings.Cut(typed, "(")
	if bracketed {
		var closed bool
		if list, closed = strings.CutSuffix(list, ")"); !closed {
			return Statement{}, fmt.Errorf("statement %q does not end with its closing bracket", text)
		}
	} else {
		name, list, _ = strings.Cut(typed, " ")
	}
	s := Statement{Kind: strings.TrimSpace(name)}
	if full, ok := aliases[s.Kind]; ok {
		s.Kind = full
	}
	if _, known := kinds[s.Kind]; !known {
		return s, s.Validate()
	}
	if !bracketed && list == "" {
		return s, nil
	}
	for item := range strings.SplitSeq(strings.ReplaceAll(list, ";", ","), ",") {
		for word := range strings.SplitSeq(strings.TrimSpace(item), " ") {
			p, err := strconv.ParseInt(word, 10, 64)
			if err != nil {
				return Statement{}, fmt.Errorf("statement %q: parameter %q is not an integer of at most 2^53", text, word)
			}
			s.Params = append(s.Params, p)
		}
	}
	return s, s.Validate()
}

// String writes s in the notation of all output: no alias and no spaces.
func (s Statement) String() string {
	if len(s.Params) == 0 {
		return s.Kind
	}
	words := make([]string, len(s.Params))
	for i, p := range s.Params {
		words[i] = strconv.FormatInt(p, 10)
	}
	return s.Kind + "(" + strings.Join(words, ",") + ")"
}

// Validate reports whether s has a known kind and the parameters of that kind.
func (s Statement) Validate() error {
	k, known := kinds[s.Kind]
	if !known {
		return fmt.Errorf("unknown kind of claim %q", s.Kind)
	}
	least := strings.Count(k.params, ",") + 1
	most := least
	if strings.Contains(k.params, "…") {
		least, most = least-1, maxParams
	}
	if k.witnesses == "parts" {
		most = maxPartParams
	}
	if n := len(s.Params); n < least || n > most || s.Kind == "decomposition" && n%3 != 1 {
		return fmt.Errorf("%s has the wrong number of parameters for %s", s, signature(s.Kind))
	}
	for _, p := range s.Params {
		if p < -maxParam || p > maxParam {
			return fmt.Errorf("%s has a parameter past the limit of 2^53", s)
		}
	}
	return nil
}
