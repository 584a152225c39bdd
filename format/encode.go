package format

import (
	"bytes"

	"github.com/fxamacker/cbor/v2"
)

type file struct {
	Version int `cbor:"hadcert"`
	Certificate
}

// Encode returns the one encoding of a well-formed certificate. It is the only
// use of the CBOR library, so no verdict depends on that.
func Encode(c *Certificate) ([]byte, error) {
	if err := c.Validate(); err != nil {
		return nil, err
	}
	mode, err := cbor.CoreDetEncOptions().UserBufferEncMode()
	if err != nil {
		return nil, err
	}
	buffer := bytes.NewBufferString(Magic)
	if err := mode.MarshalToBuffer(file{version, *c}, buffer); err != nil {
		return nil, err
	}
	// The bounds on arrays belong to the encoding, and only the decoder knows them.
	if _, err := Decode(buffer.Bytes()); err != nil {
		return nil, err
	}
	return buffer.Bytes(), nil
}
