// Package producer builds certificates: a statement goes in, and a matrix with
// its claims comes out. [Plan] chooses from a table of constructions, and
// [Recipe.Build] carries the choice out.
//
// Nothing here is trusted, and nothing here checks its own result. That is the
// work of package checker.
package producer

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/hadcert/hadcert/format"
	"github.com/hadcert/hadcert/producer/internal/plan"
)

// Options constrain a plan. The zero value asks for the smallest certificate.
type Options struct {
	// Via names the construction that the last step must be.
	Via string
	// From is an object whose claims the caller has had verified. The plan must
	// use it as an input, in the place of a statement that it claims or implies.
	From *format.Certificate
	// Dense expands the result to the dense form.
	Dense bool
	// MaxWork and MaxMemory are the limits of the check to come, where the caller has
	// raised them. They decide what [Recipe.Build] refuses, and never the recipe.
	MaxWork, MaxMemory int64
}

// A Recipe is a way to build one statement. It is safe for concurrent use.
type Recipe struct {
	recipe *plan.Recipe
	limits plan.Cost
}

// Plan chooses the recipe with the smallest certificate, not counting its notes,
// and builds nothing. Its error is an [*ImpossibleError] if the object cannot
// exist, and an [*UnknownError] if no construction here gives it. Options that
// cannot be met give an error of neither type.
func Plan(s format.Statement, opt Options) (*Recipe, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	if err := opt.validate(); err != nil {
		return nil, err
	}
	s.Params = slices.Clone(s.Params)
	if s.Params[0] > format.MaxOrder {
		return nil, fmt.Errorf("%s is past the limit of %d rows and columns", s, format.MaxOrder)
	}
	if reason, cited := table.RuleOut(s); reason != "" {
		return nil, &ImpossibleError{s, reason, cited}
	}
	r := table.Plan(s, opt.Via, opt.From)
	switch {
	case opt.From != nil && (r == nil || !r.Seeded()):
		return nil, opt.unusedSeed(s)
	case r == nil && opt.Via != "":
		c := opt.construction()
		return nil, fmt.Errorf("%s does not give %s: it gives %s, and needs %s", c.Name, s, c.Statement, c.Conditions)
	case r == nil:
		return nil, &UnknownError{s, table.Nearest(s), table.IsOpen(s)}
	case opt.Dense:
		r = r.Expanded()
	}
	return &Recipe{r, plan.Cost{Work: opt.MaxWork, Memory: opt.MaxMemory}}, nil
}

func (opt Options) validate() error {
	if opt.Via != "" && opt.construction() == nil {
		var names []string
		for _, c := range table.Constructions {
			names = append(names, c.Name)
		}
		slices.Sort(names)
		return fmt.Errorf("no construction is named %q; the names are %s", opt.Via, strings.Join(names, ", "))
	}
	if opt.From != nil {
		if err := opt.From.Validate(); err != nil {
			return fmt.Errorf("the given object is a %w", err)
		}
	}
	return nil
}

func (opt Options) construction() *plan.Construction {
	for i, c := range table.Constructions {
		if c.Name == opt.Via {
			return &table.Constructions[i]
		}
	}
	return nil
}

func (opt Options) unusedSeed(s format.Statement) error {
	claims := join(opt.From.Claims, ", ")
	if c := opt.construction(); c != nil {
		return fmt.Errorf("%s does not give %s from the given object, which is %s: it gives %s, and needs %s",
			c.Name, s, claims, c.Statement, c.Conditions)
	}
	advice := ""
	if r := table.Plan(s, "", nil); r != nil && len(r.Ingredients()) > 0 {
		advice = "; an input that would do is " + join(r.Ingredients(), " or ")
	}
	return fmt.Errorf("no construction gives %s from the given object, which is %s%s", s, claims, advice)
}

// Statement returns what r builds.
func (r *Recipe) Statement() format.Statement {
	s := r.recipe.Statement
	s.Params = slices.Clone(s.Params)
	return s
}

// String describes the last step: "Cooper–Wallis: T-matrices(107) × Williamson(1)".
func (r *Recipe) String() string {
	return r.recipe.String()
}

// Size estimates the bytes of the certificate.
func (r *Recipe) Size() int64 {
	return r.recipe.Size()
}

// Build returns the certificate. The requested claim comes first, then every
// other that the construction establishes; the notes give every step and its
// source. What is too large to hold, or by an estimate from above too large to
// check, is refused at once, with its size.
func (r *Recipe) Build() (*format.Certificate, error) {
	return r.recipe.Build(r.limits)
}

// List yields, in increasing order, a recipe for each statement of a kind that
// can be built, and checked within the checker's default limits, and whose first
// parameter is at most max.
func List(kind string, max int) (iter.Seq[*Recipe], error) {
	s, err := format.ParseStatement(kind)
	if err != nil {
		return nil, err
	}
	if len(s.Params) > 0 {
		return nil, fmt.Errorf("%s is a statement, not a kind such as %s", s, s.Kind)
	}
	if !table.Lists(s.Kind) {
		return nil, fmt.Errorf("there is no list of the kind %s", s.Kind)
	}
	return func(yield func(*Recipe) bool) {
		for r := range table.List(s.Kind, int64(max)) {
			if !yield(&Recipe{recipe: r}) {
				return
			}
		}
	}, nil
}
