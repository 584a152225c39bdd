package checker

import (
	"bytes"
	"encoding/hex"
	"maps"
	"slices"
	"strings"

	"github.com/fxamacker/cbor/v2"

	"github.com/hadcert/hadcert/format"
)

// Malformed vectors are written as plain CBOR values, since Encode refuses them.
type (
	object = map[string]any
	array  = []any
)

// with returns a copy of o in which a key has another value, or none for nil.
func with(o object, key string, value any) object {
	o = maps.Clone(o)
	if o[key] = value; value == nil {
		delete(o, key)
	}
	return o
}

func unhex(text string) []byte {
	data, err := hex.DecodeString(strings.ReplaceAll(text, " ", ""))
	if err != nil {
		panic(err)
	}
	return data
}

func raw(text string) cbor.RawMessage { return unhex(text) }

func marshal(item any) []byte {
	options := cbor.CoreDetEncOptions()
	options.IndefLength = cbor.IndefLengthAllowed
	mode, err := options.EncMode()
	if err != nil {
		panic(err)
	}
	data, err := mode.Marshal(item)
	if err != nil {
		panic(err)
	}
	return append([]byte(format.Magic), data...)
}

var (
	goodDense = object{"rows": 4, "cols": 4, "minus": unhex("000a0c06")}
	goodClaim = object{"kind": "hadamard", "params": array{4}}
	goodFile  = object{"hadcert": 1, "matrix": object{"dense": goodDense}, "claims": array{goodClaim}}
)

func badBytes(name string, data []byte, phrase string) vector {
	return vector{name, "malformed", phrase, data}
}

func badField(name, key string, value any, phrase string) vector {
	return badBytes(name, marshal(with(goodFile, key, value)), phrase)
}

func badMatrix(name, form string, value any, phrase string) vector {
	return badField(form+"-"+name, "matrix", object{form: value}, phrase)
}

func badClaim(name string, c object, phrase string) vector {
	return badField("claim-"+name, "claims", array{c}, phrase)
}

func malformedVectors() []vector {
	return slices.Concat(badEncodings(), badDenseForms(), badDevelopedForms(), badProducts(), badClaims(), badWitnesses())
}

func badEncodings() []vector {
	const forbidden, shortest = "tags, floats, simple values and indefinite lengths", "a number is not in its shortest encoding"
	good := marshal(goodFile)
	body, version := good[4:len(good)-9], good[len(good)-9:]
	claimsSize := bytes.Index(body, []byte("\x66matrix"))
	// These files end after a head, which is enough to refuse them.
	declaring := func(start, head string) []byte { return slices.Concat(good[:4], []byte(start), unhex(head)) }
	return []vector{
		badBytes("file-empty", nil, "the file is empty"),
		badBytes("file-without-tag", good[3:], "byte 0: it does not begin with d9 d9 f7"),
		badBytes("file-tag-alone", good[:3], "byte 3: it is truncated"),
		badBytes("file-tag-twice", slices.Concat(good[:3], good), "byte 3: "+forbidden),
		badBytes("file-truncated", good[:len(good)-1], "it is truncated"),
		badBytes("file-truncated-in-text", good[:len(good)-3], "it is truncated"),
		badBytes("file-truncated-in-head", slices.Concat(good[:len(good)-1], unhex("1900")), "it is truncated"),
		badBytes("file-trailing-byte", slices.Concat(good, []byte{0}), "byte 83: more data follows"),
		badBytes("file-not-a-map", marshal(array{1}), "byte 3: the file holds an array, not a map"),
		badBytes("file-keys-unsorted", slices.Concat(good[:4], version, body), `the key "claims" is repeated or out of order`),
		badBytes("file-key-twice", slices.Concat(good[:3], unhex("a4"), body, version, version), `the key "hadcert" is repeated or out of order`),
		badBytes("file-key-in-capitals", bytes.Replace(good, []byte("rows"), []byte("Rows"), 1), `dense has the unknown key "Rows"`),
		badBytes("file-key-as-bytes", bytes.Replace(good, []byte("\x64rows"), []byte("\x44rows"), 1), "a key holds a byte string, not text"),
		badBytes("file-keys-of-one-length-unsorted", slices.Concat(good[:4], body[claimsSize:], body[:claimsSize], version), `the key "claims" is repeated or out of order`),
		badBytes("file-too-many-indices", declaring("\x66claims\x81\xa1\x64rows", "9a01000000"), "or of 2^24 in all arrays"),
		badBytes("file-array-too-long", declaring("\x66claims", "998001"), "claims holds an array past the limit of 32768 members"),
		badBytes("file-array-longer-than-file", declaring("\x66claims\x81\xa1\x64rows", "9a00ffffff"), "it is truncated"),
		badBytes("file-array-length-overflows", declaring("\x66claims", "9b8000000000000000"), "past the limit"),
		badBytes("file-text-length-overflows", declaring("", "7bffffffffffffffff"), "it is truncated"),
		badBytes("file-map-length-overflows", slices.Concat(good[:3], unhex("bb8000000000000000")), "it is truncated"),
		badBytes("file-nested-deeply", declaring("\x66matrix"+strings.Repeat("\xa1\x67product\x81", 100), "a0"), "maps are nested more than 16 deep"),
		badBytes("file-reserved-head", slices.Concat(good[:len(good)-1], unhex("1c")), forbidden),
		badField("file-long-integer", "hadcert", raw("1801"), shortest),
		badField("file-long-integer-23", "claims", array{statement("hadamard", raw("1817"))}, shortest),
		badField("file-long-integer-of-two-bytes", "claims", array{statement("hadamard", raw("1900ff"))}, shortest),
		badField("file-long-integer-of-four-bytes", "claims", array{statement("hadamard", raw("1a0000ffff"))}, shortest),
		badField("file-long-integer-of-eight-bytes", "claims", array{statement("hadamard", raw("1b00000000ffffffff"))}, shortest),
		badBytes("file-long-map", slices.Concat(good[:3], unhex("b803"), good[4:]), shortest),
		badField("file-long-text", "notes", object{"recipe": raw("780161")}, shortest),
		badField("file-long-length", "claims", array{with(goodClaim, "params", raw("980104"))}, shortest),
		badField("file-indefinite-length", "claims", array{with(goodClaim, "params", raw("9f04ff"))}, forbidden),
		badField("file-bignum", "hadcert", raw("c24101"), forbidden),
		badField("file-float", "hadcert", 1.0, forbidden),
		badField("file-null", "notes", raw("f6"), forbidden),
		badField("file-unknown-key", "comment", "x", `the file has the unknown key "comment"`),
		badField("version-missing", "hadcert", nil, "format version 0"),
		badField("version-0", "hadcert", 0, "hadcert holds 0"),
		badField("version-negative", "hadcert", -1, "it has format version -1"),
		badField("version-24", "hadcert", 24, "it has format version 24"),
		badBytes("version-truncated", slices.Concat(good[:len(good)-1], unhex("18")), "it is truncated"),
		badField("version-2", "hadcert", 2, "it has format version 2, and this program reads version 1"),
		badBytes("version-2-with-new-key", marshal(with(with(goodFile, "hadcert", 2), "new", 1)), "it has format version 2"),
		badField("version-as-text", "hadcert", "1", "hadcert holds text, not an integer"),
		badField("notes-empty", "notes", object{}, "notes holds a map that is empty"),
		badField("notes-empty-text", "notes", object{"recipe": "a", "source": ""}, "source holds text that is empty"),
		badField("notes-unknown-key", "notes", object{"author": "x"}, `notes has the unknown key "author"`),
		badField("notes-not-utf8", "notes", object{"recipe": raw("61ff")}, "UTF-8"),
		badField("matrix-missing", "matrix", nil, "matrix: it has 0 forms, not 1"),
		badField("matrix-two-forms", "matrix", object{"dense": goodDense, "characters": 2}, "it has 2 forms, not 1"),
		badField("matrix-unknown-form", "matrix", object{"sparse": 1}, `matrix has the unknown key "sparse"`),
		badField("matrix-empty-second-form", "matrix", object{"dense": goodDense, "product": array{}}, "product holds an array that is empty"),
	}
}

func badDenseForms() []vector {
	const needless = "it has a plane that its entries do not need"
	bad := func(name string, d object, phrase string) vector { return badMatrix(name, "dense", d, phrase) }
	identity, zero := unhex("01020408"), unhex("00000000")
	unsigned := with(goodDense, "minus", nil)
	return []vector{
		bad("no-rows", object{"cols": 4}, "the shape 0×4 is out of range"),
		bad("no-columns", with(goodDense, "cols", nil), "the shape 4×0 is out of range"),
		bad("negative-rows", with(goodDense, "rows", -4), "the shape -4×4 is out of range"),
		bad("too-many-rows", with(goodDense, "rows", int64(1<<31)), "rows holds an integer that is out of range"),
		bad("size-overflows", object{"rows": 1<<30 + 1, "cols": 32, "minus": zero}, "minus: 4 bytes, not the 4294967300"),
		bad("unknown-key", with(goodDense, "plus", zero), "has the unknown key"),
		bad("no-plane", unsigned, "minus: 0 bytes, not the 4"),
		bad("short-plane", with(goodDense, "minus", zero[:3]), "minus: 3 bytes, not the 4"),
		bad("long-plane", with(goodDense, "minus", unhex("000a0c0600")), "minus: 5 bytes, not the 4"),
		bad("plane-as-array", with(goodDense, "minus", array{0, 10, 12, 6}), "minus holds an array, not a byte string"),
		bad("padding-bit", with(goodDense, "minus", unhex("000a0c16")), "minus: row 4 has a padding bit set"),
		bad("short-magnitude", with(unsigned, "magnitude", array{identity, identity[:3]}), "magnitude, plane 2: 3 bytes"),
		bad("short-minus-beside-magnitude", with(with(goodDense, "minus", identity[:1]), "magnitude", array{identity}), "minus: 1 bytes"),
		bad("padding-bit-in-magnitude", with(unsigned, "magnitude", array{unhex("81020408")}), "magnitude, plane 1: row 1 has a padding bit set"),
		bad("unit-magnitudes", with(goodDense, "magnitude", array{unhex("0f0f0f0f")}), needless),
		bad("ones-as-magnitudes", with(unsigned, "magnitude", array{unhex("0f0f0f0f")}), needless),
		bad("empty-magnitude", with(goodDense, "magnitude", array{}), "magnitude holds an array that is empty"),
		bad("empty-minus", with(with(goodDense, "minus", []byte{}), "magnitude", array{identity}), "minus holds a byte string that is empty"),
		bad("zero-top-plane", with(unsigned, "magnitude", array{identity, zero}), needless),
		bad("zero-minus-plane", with(with(goodDense, "minus", zero), "magnitude", array{identity}), needless),
		bad("negative-zero", with(goodDense, "magnitude", array{unhex("0f0f070f")}), "row 3 has a negative zero"),
		bad("sixteen-planes", with(unsigned, "magnitude", slices.Repeat(array{identity}, 16)), "an entry is past the limit of 32767"),
	}
}

func badDevelopedForms() []vector {
	one, constant := array{1, -1, 1}, array{1, 0, 0}
	function := object{"rows": 1, "cols": 4, "minus": unhex("01")}
	good := object{"group": array{4}, "functions": function, "array": array{array{one}}}
	bad := func(name, key string, value any, phrase string) vector {
		return badMatrix(name, "developed", with(good, key, value), phrase)
	}
	second := func(name string, block array, phrase string) vector {
		return bad(name, "array", array{array{one, block}}, phrase)
	}
	border := func(name string, rows array, phrase string) vector {
		return badMatrix(name, "developed", with(with(good, "array", rows), "border", 1), phrase)
	}
	const notAGroup = "is neither [1] nor a list of orders"
	return []vector{
		bad("group-empty", "group", array{}, "group holds an array that is empty"),
		bad("group-with-order-one", "group", array{1, 4}, notAGroup),
		bad("group-of-order-zero", "group", array{0}, notAGroup),
		bad("group-negative", "group", array{-2, -2}, notAGroup),
		bad("group-too-large", "group", array{8192, 8193}, "the group has more than 67108864 elements"),
		bad("group-overflows", "group", array{4, 1<<30 + 1}, "the group has more than 67108864 elements"),
		bad("functions-missing", "functions", nil, "the functions do not have the 4 values"),
		bad("functions-of-other-length", "group", array{5}, "the functions do not have the 5 values"),
		bad("functions-malformed", "functions", with(function, "minus", unhex("11")), "functions: minus: row 1 has a padding bit set"),
		bad("function-unused", "functions", object{"rows": 2, "cols": 4, "minus": unhex("0101")}, "no block uses function 2"),
		bad("only-constants", "array", array{array{constant}}, "no block uses function 1"),
		bad("group-missing", "group", nil, notAGroup),
		bad("array-missing", "array", nil, "the array does not have 1 to 64 rows and columns"),
		bad("array-empty", "array", array{}, "array holds an array that is empty"),
		bad("array-row-empty", "array", array{array{}}, "array holds an array that is empty"),
		bad("array-too-tall", "array", slices.Repeat(array{array{one}}, 65), "the array does not have 1 to 64"),
		bad("array-too-wide", "array", array{slices.Repeat(array{one}, 65)}, "the array does not have 1 to 64"),
		bad("array-ragged", "array", array{array{one, one}, array{one}}, "row 2 of the array has 1 blocks, not 2"),
		second("block-too-short", array{1, 1}, "array holds an array of 2 members, not 3"),
		second("block-too-long", array{1, 1, 1, 1}, "array holds an array of 4 members, not 3"),
		second("constant-too-large", array{32768, 0, 0}, "block (1,2) has a value out of range"),
		second("constant-too-small", array{-32768, 0, 0}, "block (1,2) has a value out of range"),
		second("block-without-x", array{1, 0, 1}, "block (1,2) has a coefficient other than ±1"),
		second("block-without-y", array{1, 1, 0}, "block (1,2) has a coefficient other than ±1"),
		second("block-with-multiplier", array{1, 1, 3}, "block (1,2) has a coefficient other than ±1"),
		second("function-zero", array{0, 1, 1}, "block (1,2) names no function"),
		second("function-unknown", array{-2, 1, 1}, "block (1,2) names no function"),
		bad("border-zero", "border", 0, "border holds 0"),
		bad("border-negative", "border", -1, "a border of -1 does not fit"),
		border("border-fills-rows", array{array{constant, constant}}, "a border of 1 does not fit in a 1×2 array"),
		border("border-fills-columns", array{array{constant}, array{constant}}, "a border of 1 does not fit in a 2×1 array"),
		border("border-row-not-constant", array{array{constant, one}, array{constant, one}}, "block (1,2) lies in the border"),
		border("border-column-not-constant", array{array{constant, constant}, array{one, one}}, "block (2,1) lies in the border"),
	}
}

func badProducts() []vector {
	table := func(r int) object { return object{"characters": r} }
	bad := func(name string, factors array, phrase string) vector {
		return badMatrix(name, "product", factors, phrase)
	}
	line := func(rows, cols int) object {
		return object{"dense": object{"rows": rows, "cols": cols, "minus": make([]byte, rows)}}
	}
	two := object{"rows": 1, "cols": 1, "magnitude": array{unhex("00"), unhex("01")}}
	minusTwo := object{"group": array{1}, "functions": line(1, 1)["dense"], "array": array{array{array{1, 1, 1}, array{-2, 0, 0}}}}
	return []vector{
		bad("one-factor", array{table(2)}, "the product has 1 factors, not 2 to 32"),
		bad("33-factors", slices.Repeat(array{line(1, 1)}, 33), "the product has 33 factors"),
		bad("nested", array{table(1), object{"product": array{table(1), table(1)}}}, "factor 2 is itself a product"),
		bad("malformed-factor", array{table(1), table(31)}, "factor 2: the character table has rank 31"),
		bad("entry-two", array{table(1), object{"dense": two}}, "factor 2 has an entry other than 0 and ±1"),
		bad("constant-minus-two", array{object{"developed": minusTwo}, table(1)}, "factor 1 has an entry other than 0 and ±1"),
		bad("too-many-rows", array{table(30), line(2, 1)}, "2^31 or more rows or columns"),
		bad("too-many-columns", array{table(30), line(1, 2)}, "2^31 or more rows or columns"),
		bad("order-overflows", array{table(30), table(30), table(6)}, "2^31 or more rows or columns"),
		badMatrix("rank-0", "characters", 0, "characters holds 0"),
		badMatrix("rank-negative", "characters", -1, "rank -1, not 1 to 30"),
		badMatrix("rank-31", "characters", 31, "rank 31, not 1 to 30"),
	}
}

func statement(kind string, params ...any) object { return object{"kind": kind, "params": params} }

func badClaims() []vector {
	const count = "the wrong number of parameters"
	return []vector{
		badField("claims-missing", "claims", nil, "there are 0 claims"),
		badField("claims-empty", "claims", array{}, "claims holds an array that is empty"),
		badField("claims-1025", "claims", slices.Repeat(array{goodClaim}, 1025), "there are 1025 claims, not 1 to 1024"),
		badField("claim-unknown-after-a-true-one", "claims", array{goodClaim, statement("bush", 4)}, `claim 2: unknown kind of claim "bush"`),
		badClaim("alias", statement("H", 4), `unknown kind of claim "H"`),
		badClaim("unknown-key", with(goodClaim, "proof", 1), "has the unknown key"),
		badClaim("no-parameters", with(goodClaim, "params", nil), count),
		badClaim("too-few-parameters", statement("weighing", 4), count),
		badClaim("too-many-parameters", statement("hadamard", 4, 4), count),
		badClaim("no-weights", statement("od", 4), count),
		badClaim("257-parameters", statement("od", slices.Repeat(array{1}, 257)...), count),
		badClaim("incomplete-triple", with(statement("decomposition", 4, 4, 0, 0, 1), "parts", array{array{0, 1, 2, 3}}), count),
		badClaim("parameter-too-large", statement("excess", 4, int64(1<<53+1)), "past the limit of 2^53"),
		badClaim("parameter-too-small", statement("excess", 4, int64(-1<<53-1)), "past the limit of 2^53"),
		badClaim("parameter-overflows", statement("hadamard", uint64(1<<63+4)), "params holds an integer that is out of range"),
	}
}

func badWitnesses() []vector {
	split, srg := statement("splittable", 4, 2, 2, 0), statement("srg", 4, 1, 0, 0)
	rds := with(statement("relative-difference-set", 2, 2, 2, 1), "group", array{4})
	parts := statement("decomposition", 4, 4, 0, 0, 1, 1, 1)
	space := object{"multiplicity": 1, "values": array{array{array{1, 0, 1}}}}
	eigenmatrix := func(name string, root int, space object, phrase string) vector {
		return badClaim("eigenmatrix-"+name, with(statement("scheme", 4, 1), "eigenmatrix", object{"root": root, "spaces": array{space}}), phrase)
	}
	value := func(power, radicand int64) object {
		return with(space, "values", array{array{array{1, 0, 1}, array{1, power, radicand}}})
	}
	const monomial, row = "a power or a radicand is out of range", "row 1 needs a multiplicity from 1 to 2^31 − 1"
	return []vector{
		badClaim("witness-missing", split, `has the witness "", not one of ["rows"]`),
		badClaim("witness-surplus", with(goodClaim, "rows", array{0}), `has the witness "rows", not one of [""]`),
		badClaim("witness-half", with(srg, "rows", array{0, 1}), `has the witness "rows", not one of ["" "rows+graph"]`),
		badClaim("witness-both", with(with(statement("pds", 4, 2, 2, 0), "rows", array{0, 1}), "group", array{4}), `has the witness "rows+group"`),
		badClaim("rows-empty", with(statement("etf", 4, 4), "rows", array{}), "rows holds an array that is empty"),
		badClaim("rows-negative", with(split, "rows", array{-1, 0}), "rows: row 0 is out of the range 1 to 4"),
		badClaim("rows-out-of-range", with(split, "rows", array{0, 4}), "rows: row 5 is out of the range 1 to 4"),
		badClaim("rows-repeated", with(split, "rows", array{1, 1}), "rows: row 2 is given twice"),
		badClaim("rows-unsorted", with(split, "rows", array{1, 0}), "rows: row 1 comes after row 2"),
		badClaim("part-empty", with(parts, "parts", array{array{0, 1, 2, 3}, array{}}), "parts holds an array that is empty"),
		badClaim("part-out-of-range", with(parts, "parts", array{array{0, 1, 2, 3}, array{4}}), "parts: row 5 is out of the range"),
		badClaim("part-unsorted", with(parts, "parts", array{array{0, 1, 2}, array{3, 2}}), "parts: row 3 comes after row 4"),
		badClaim("32769-parts", with(parts, "parts", slices.Repeat(array{array{0}}, 1<<15+1)), "parts holds an array past the limit of 32768 members"),
		badClaim("subgroup-unsorted", with(rds, "subgroup", array{2, 0}), "subgroup: element 0 comes after element 2"),
		badClaim("mate-missing", statement("unbiased", 4), `has the witness "", not one of ["mate"]`),
		badClaim("group-malformed", with(statement("difference-set", 4, 1, 0), "group", array{4, 1}), "group: the group is neither"),
		badClaim("subgroup-missing", rds, `has the witness "group", not one of ["group+subgroup"]`),
		badClaim("subgroup-out-of-range", with(rds, "subgroup", array{0, 4}), "subgroup: element 4 is out of the range 0 to 3"),
		badClaim("graph-malformed", with(with(srg, "rows", array{0, 1}), "graph", object{"characters": 31}), "graph: the character table has rank 31"),
		badClaim("mate-malformed", with(statement("unbiased", 4), "mate", object{"characters": 31}), "mate: the character table has rank 31"),
		badClaim("eigenmatrix-without-rows", with(statement("scheme", 4, 1), "eigenmatrix", object{"root": 1}), "it needs rows"),
		badClaim("eigenmatrix-without-root", with(statement("scheme", 4, 1), "eigenmatrix", object{"spaces": array{space}}), "a root of order 1 to 32767"),
		eigenmatrix("root-too-large", 32768, space, "a root of order 1 to 32767"),
		eigenmatrix("not-square", 1, with(space, "values", array{array{array{1, 0, 1}}, array{array{1, 0, 1}}}), "row 1 has 2 values, not 1"),
		eigenmatrix("multiplicity-missing", 1, with(space, "multiplicity", nil), row),
		eigenmatrix("multiplicity-negative", 1, with(space, "multiplicity", -1), row),
		eigenmatrix("multiplicity-too-large", 1, with(space, "multiplicity", int64(1<<31)), "multiplicity holds an integer that is out of range"),
		eigenmatrix("coefficient-too-large", 1, with(space, "values", array{array{array{uint64(1 << 63), 0, 1}}}), "values holds an integer that is out of range"),
		badClaim("eigenmatrix-denominator-one", with(statement("scheme", 4, 1), "eigenmatrix", object{"root": 1, "spaces": array{space}, "denominator": 1}), "the denominator is not from 2"),
		eigenmatrix("value-empty", 1, with(space, "values", array{array{}}), "values holds an array that is empty"),
		eigenmatrix("power-negative", 2, value(-1, 1), monomial),
		eigenmatrix("power-too-large", 2, value(2, 1), monomial),
		eigenmatrix("radicand-zero", 2, value(0, 0), monomial),
		eigenmatrix("radicand-too-large", 2, value(0, 1<<31), "values holds an integer that is out of range"),
	}
}
