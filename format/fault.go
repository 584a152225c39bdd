package format

import "fmt"

// A fault is a breach of the specification. It unwinds by panic, so that decoding
// and validation are straight-line code, with one call of must for each rule.
type fault struct{ error }

const malformed = "malformed certificate"

func fail(reason string, values ...any) {
	panic(fault{fmt.Errorf(reason, values...)})
}

func must(holds bool, reason string, values ...any) {
	if !holds {
		fail(reason, values...)
	}
}

// catch returns the fault that steps run into, if any, after the name of their place.
func catch(place string, steps func()) (err error) {
	defer func() {
		switch stop := recover().(type) {
		case nil:
		case fault:
			err = fmt.Errorf("%s: %w", place, stop.error)
		default:
			panic(stop)
		}
	}()
	steps()
	return nil
}

// within runs steps whose faults should begin with the name of their place.
func within(place string, steps func()) {
	err := catch(place, steps)
	must(err == nil, "%w", err)
}
