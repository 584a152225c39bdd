package main

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"slices"
	"strings"
)

const probePath = "github.com/hadcert/hadcert/internal/mutate/probe"

// A mutant is one small change to the source.
type mutant struct {
	number int
	file   string
	line   int
	// key names it without a line number: file, function, expression and mutation, between tabs.
	key string
}

// boundaries gives, for each order relation, its mutant and the result of a
// comparison of equal values that turns the one into the other.
var boundaries = map[token.Token]struct {
	mutation string
	tie      int
}{token.LSS: {"<=", -1}, token.LEQ: {"<", 1}, token.GTR: {">=", 1}, token.GEQ: {">", -1}}

// An edit puts text in the place of the source from one position up to another.
type edit struct {
	from, to token.Pos
	order    int // among edits at one position
	text     string
}

// An instrumenter writes all the mutants of one file into one text.
type instrumenter struct {
	file       *token.File
	boundaries bool
	function   string
	mutants    []mutant
	edits      []edit
	seen       map[ast.Expr]bool
	repeats    map[string]int
}

// instrument returns source with every mutant behind a call of the probe, each on
// its own line still, and appends those mutants to the list.
func instrument(name string, source []byte, boundaries bool, list []mutant) (string, []mutant, error) {
	files := token.NewFileSet()
	tree, err := parser.ParseFile(files, name, source, parser.SkipObjectResolution)
	if err != nil {
		return "", nil, err
	}
	in := &instrumenter{file: files.File(tree.Pos()), boundaries: boundaries, mutants: list, seen: map[ast.Expr]bool{}, repeats: map[string]int{}}
	for _, declaration := range tree.Decls {
		in.function = functionName(declaration)
		ast.Inspect(declaration, in.visit)
	}
	if len(in.edits) > 0 {
		in.wrap(tree.Name, "", fmt.Sprintf("; import mutantProbe %q", probePath))
	}
	slices.SortFunc(in.edits, func(a, b edit) int { return cmp.Or(cmp.Compare(a.from, b.from), cmp.Compare(a.order, b.order)) })
	var text strings.Builder
	done := 0
	for _, e := range in.edits {
		text.WriteString(string(source[done:in.file.Offset(e.from)]) + e.text)
		done = in.file.Offset(e.to)
	}
	return text.String() + string(source[done:]), in.mutants, nil
}

func functionName(declaration ast.Decl) string {
	f, ok := declaration.(*ast.FuncDecl)
	switch {
	case !ok:
		return "var"
	case f.Recv == nil:
		return f.Name.Name
	}
	return strings.TrimPrefix(types.ExprString(f.Recv.List[0].Type), "*") + "." + f.Name.Name
}

func (in *instrumenter) visit(node ast.Node) bool {
	switch n := node.(type) {
	case *ast.GenDecl:
		return n.Tok == token.VAR
	case *ast.IfStmt:
		in.force(n.Cond, true, false)
	case *ast.ForStmt:
		in.force(n.Cond, true, false)
	case *ast.SwitchStmt:
		in.cases(n)
	case *ast.UnaryExpr:
		if n.Op == token.NOT {
			in.force(n, true, false)
		}
	case *ast.BinaryExpr:
		in.binary(n)
	case *ast.ExprStmt:
		// A function may stand where a block may not, as before the condition of an if.
		if call, ok := n.X.(*ast.CallExpr); ok && types.ExprString(call.Fun) != "recover" {
			in.wrap(n, "func() { if !"+in.on(call, "removed")+" { ", " } }()")
		}
	case *ast.DeferStmt:
		in.wrap(n, "if !"+in.on(n.Call, "removed")+" { ", " }")
	}
	return true
}

func (in *instrumenter) cases(s *ast.SwitchStmt) {
	if s.Tag != nil {
		in.wrap(s.Tag, "mutantTag := ", "; true")
	}
	for _, clause := range s.Body.List {
		for _, value := range clause.(*ast.CaseClause).List {
			if in.force(value, true, false); s.Tag != nil {
				in.wrap(value, "mutantTag == (", ")")
			}
		}
	}
}

func (in *instrumenter) binary(e *ast.BinaryExpr) {
	switch e.Op {
	case token.LAND, token.LOR:
		// Forcing an operand the other way is the same as forcing the whole.
		in.force(e, true, false)
		for _, operand := range []ast.Expr{e.X, e.Y} {
			if inner, ok := operand.(*ast.BinaryExpr); ok && inner.Op == e.Op {
				in.seen[inner] = true // a chain counts as one condition
			}
			in.force(operand, e.Op == token.LAND)
		}
	case token.EQL, token.NEQ, token.LSS, token.LEQ, token.GTR, token.GEQ:
		in.force(e, true, false)
		if b, ordered := boundaries[e.Op]; ordered && in.boundaries {
			in.wrap(e, fmt.Sprintf("mutantProbe.Compare(%d, %d, ", in.add(e, b.mutation), b.tie), ") "+e.Op.String()+" 0")
			in.edits = append(in.edits, edit{e.OpPos, e.OpPos + token.Pos(len(e.Op.String())), 0, ","})
		}
	}
}

// force adds a mutant for each value, in which the condition is evaluated and then has that value.
func (in *instrumenter) force(condition ast.Expr, values ...bool) {
	if condition = ast.Unparen(condition); condition == nil || in.seen[condition] {
		return
	}
	in.seen[condition] = true
	for _, value := range values {
		operator := " && !"
		if value {
			operator = " || "
		}
		in.wrap(condition, "((", ")"+operator+in.on(condition, fmt.Sprint(value))+")")
	}
}

// wrap puts text around a node, inside whatever has been put around it before.
func (in *instrumenter) wrap(node ast.Node, before, after string) {
	order := len(in.edits) + 1
	in.edits = append(in.edits, edit{node.Pos(), node.Pos(), order, before}, edit{node.End(), node.End(), -order, after})
}

// on adds a mutant, and returns the call that tells whether it is chosen.
func (in *instrumenter) on(e ast.Expr, mutation string) string {
	return fmt.Sprintf("mutantProbe.On(%d)", in.add(e, mutation))
}

func (in *instrumenter) add(e ast.Expr, mutation string) (number int) {
	key := strings.Join([]string{in.file.Name(), in.function, types.ExprString(e), mutation}, "\t")
	if in.repeats[key]++; in.repeats[key] > 1 {
		key += fmt.Sprint(" #", in.repeats[key])
	}
	number = len(in.mutants) + 1
	in.mutants = append(in.mutants, mutant{number, in.file.Name(), in.file.Line(e.Pos()), key})
	return number
}
