package format

import "bytes"

// Magic begins every certificate. It is CBOR's self-describe tag, 55799.
const Magic = "\xd9\xd9\xf7"

const version = 1

// Decode reads a well-formed certificate. It accepts exactly the bytes that Encode
// writes. The planes of the result are parts of data, which must not change afterwards.
func Decode(data []byte) (*Certificate, error) {
	c := new(Certificate)
	if err := catch(malformed, func() { c.decode(data) }); err != nil {
		return nil, err
	}
	return c, nil
}

func (c *Certificate) decode(data []byte) {
	must(len(data) > 0, "the file is empty")
	r, last, found := &reader{data: data, end: len(Magic), key: "the file"}, len(data)-1, 0
	switch {
	case !bytes.HasPrefix(data, []byte(Magic)):
		r.fail("it does not begin with d9 d9 f7, as a certificate does")
	case bytes.HasSuffix(data[:last], []byte("\x67hadcert")) && version < data[last] && data[last] < 24:
		// The version comes last, and a later one may have keys that this one lacks.
		found = int(data[last])
	default:
		r.record(fields{"hadcert": &found, "matrix": &c.Matrix, "claims": &c.Claims, "notes": &c.Notes})
		if r.start = r.end; r.end < len(data) {
			r.fail("more data follows the certificate")
		}
	}
	must(found == version, "it has format version %d, and this program reads version %d", found, version)
	c.validate()
}

// read fills what target points to from the next item. It follows
// spec/certificate.cddl. A key that is absent leaves its field 0 or empty, and
// Validate refuses that wherever the key is required.
func (r *reader) read(target any) {
	switch t := target.(type) {
	case *Notes:
		r.record(fields{"recipe": &t.Recipe, "source": &t.Source, "citation": &t.Citation})
	case *Matrix:
		r.record(fields{"dense": &t.Dense, "developed": &t.Developed, "product": &t.Product, "characters": &t.Characters})
	case **Matrix:
		r.read(create(t))
	case **Dense:
		d := create(t)
		r.record(fields{"rows": &d.Rows, "cols": &d.Cols, "minus": &d.Minus, "magnitude": &d.Magnitude})
	case **Developed:
		d := create(t)
		r.record(fields{"group": &d.Group, "functions": &d.Functions, "array": &d.Array, "border": &d.Border})
	case *Block:
		r.triple(&t.Value, &t.X, &t.Y)
	case *Claim:
		r.record(fields{
			"kind": &t.Kind, "params": &t.Params, "rows": &t.Rows, "parts": &t.Parts, "group": &t.Group,
			"subgroup": &t.Subgroup, "graph": &t.Graph, "mate": &t.Mate, "eigenmatrix": &t.Eigenmatrix,
		})
	case **Eigenmatrix:
		e := create(t)
		r.record(fields{"root": &e.Root, "spaces": &e.Spaces, "denominator": &e.Denominator})
	case *Eigenspace:
		r.record(fields{"multiplicity": &t.Multiplicity, "values": &t.Values})
	case *Monomial:
		r.triple(&t.Coefficient, &t.Power, &t.Radicand)
	case *int:
		*t = int(r.integer(31))
	case *int64:
		*t = r.integer(63)
	case *string:
		*t = string(r.take(r.length(majorText)))
	case *[]byte:
		*t = r.take(r.length(majorBytes))
	default:
		r.array(target)
	}
}

func create[T any](pointer **T) *T {
	*pointer = new(T)
	return *pointer
}
