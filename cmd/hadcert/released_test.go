package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/urfave/cli/v2"
)

// requireListed compares what the program offers with a list of what has been
// released. A line may be added to such a list, and never removed or changed.
func requireListed(t *testing.T, list string, offered []string) {
	t.Helper()
	text, err := os.ReadFile("../../testdata/version-1/" + list)
	if err != nil {
		t.Fatal(err)
	}
	released := strings.Split(strings.TrimSpace(string(text)), "\n")
	for _, line := range released {
		if !slices.Contains(offered, line) {
			t.Errorf("released, and now gone: %s", line)
		}
	}
	for _, line := range offered {
		if !slices.Contains(released, line) {
			t.Errorf("not in %s: %s", list, line)
		}
	}
}

func TestReleasedCommands(t *testing.T) {
	var offered []string
	var walk func(path string, commands []*cli.Command)
	walk = func(path string, commands []*cli.Command) {
		for _, command := range commands {
			name := path + " " + command.Name
			offered = append(offered, name)
			for _, flag := range command.Flags {
				for _, spelling := range flag.Names() {
					offered = append(offered, name+" "+"--"[:min(len(spelling), 2)]+spelling)
				}
			}
			walk(name, command.Subcommands)
		}
	}
	walk("hadcert", newApp(&console{}).Commands)
	requireListed(t, "commands.txt", offered)
}

func TestReleasedAPI(t *testing.T) {
	var offered []string
	for _, pkg := range []string{"format", "checker", "producer"} {
		paths, err := filepath.Glob("../../" + pkg + "/*.go")
		if err != nil {
			t.Fatal(err)
		}
		for _, path := range slices.DeleteFunc(paths, func(path string) bool { return strings.HasSuffix(path, "_test.go") }) {
			file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
			if err != nil {
				t.Fatal(err)
			}
			for _, name := range exports(file) {
				offered = append(offered, pkg+"."+name)
			}
		}
	}
	requireListed(t, "api.txt", offered)
}

// exports lists the functions, methods, types, fields and values that a file exports.
func exports(file *ast.File) (names []string) {
	ast.FileExports(file)
	ast.Inspect(file, func(node ast.Node) bool {
		switch n := node.(type) {
		case *ast.FuncDecl:
			name := n.Name.Name
			if n.Recv != nil {
				name = strings.TrimPrefix(types.ExprString(n.Recv.List[0].Type), "*") + "." + name
			}
			if ast.IsExported(name) {
				names = append(names, fmt.Sprintf("%s func(%s) (%s)", name, typesOf(n.Type.Params), typesOf(n.Type.Results)))
			}
		case *ast.ValueSpec:
			for _, name := range n.Names {
				names = append(names, name.Name)
			}
		case *ast.TypeSpec:
			names = append(names, members(n)...)
		default:
			return true
		}
		return false
	})
	return names
}

func members(spec *ast.TypeSpec) (names []string) {
	structure, ok := spec.Type.(*ast.StructType)
	if !ok {
		return []string{spec.Name.Name + " " + types.ExprString(spec.Type)}
	}
	names = []string{spec.Name.Name + " struct"}
	for _, field := range structure.Fields.List {
		if field.Names == nil {
			names = append(names, spec.Name.Name+" embeds "+types.ExprString(field.Type))
		}
		for _, name := range field.Names {
			names = append(names, spec.Name.Name+"."+name.Name+" "+types.ExprString(field.Type))
		}
	}
	return names
}

func typesOf(fields *ast.FieldList) string {
	var list []string
	if fields != nil {
		for _, field := range fields.List {
			list = append(list, slices.Repeat([]string{types.ExprString(field.Type)}, max(1, len(field.Names)))...)
		}
	}
	return strings.Join(list, ", ")
}
