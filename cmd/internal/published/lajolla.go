package published

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/hadcert/hadcert/format"
)

// laJollaKey matches the keys of Daniel Gordon's La Jolla Combinatorics
// Repository: CW(n,s), RDS(m,n,k,λ), and DS and SDS with (v,k,λ,[group]).
var (
	laJollaKey    = lazyRegexp(`^(?:(CW)\(\d+, ?\d+\)|(RDS)\((?:\d+, ?){3}\d+\)|(S?DS)\((?:-?\d+, ?){3}\[\d+(?:, ?\d+)*\]\))$`)
	signedInteger = lazyRegexp(`-?\d+`)
)

func isLaJolla(v value) bool {
	return v.is('{') && laJollaKey().MatchString(v.key)
}

// An entry is what the key of a La Jolla entry states.
type entry struct {
	claim  format.Claim
	group  format.Group
	signed bool // each set has a positive and a negative part
	index  int  // of the forbidden subgroup, if there is one
}

func (r jsonReader) laJolla(v value, emit emitter) {
	m := members(v.items())
	sets, _ := m.find("sets")
	if sets.text == nil || sets.is('[') && len(sets.items()) == 0 {
		status, _ := m.find("status")
		emit(Object{Label: v.key, Absent: true, Reading: "status " + quote(status.string())}, nil)
		return
	}
	e, err := newEntry(v.key, m)
	switch {
	case err != nil:
	case r.opt.Array != "" || len(r.opt.Group) > 0:
		err = errors.New("a La Jolla entry states its own group, and takes no --array or --group")
	case !sets.is('['):
		err = errors.New(`"sets" is not a list`)
	}
	if err != nil {
		emit.within(v.key)(Object{}, errorAt(v.line, "%w", err))
		return
	}
	for i, set := range sets.items() {
		emit.within(fmt.Sprint(v.key, " set ", i+1))(e.object(set))
	}
}

func newEntry(key string, m members) (e entry, err error) {
	var p []int
	for _, text := range signedInteger().FindAllString(key, -1) {
		n, err := strconv.Atoi(text)
		if err != nil || max(n, -n) > maxGroupOrder {
			return e, fmt.Errorf("a parameter is past the limit of %d", maxGroupOrder)
		}
		p = append(p, n)
	}
	switch match := laJollaKey().FindStringSubmatch(key); match[1] + match[2] + match[3] {
	case "CW":
		e = entry{claim: claim("circulant-weighing", p[0], p[1]), group: p[:1], signed: true}
		e.claim.Params[1] *= e.claim.Params[1]
	case "RDS":
		order := min(int64(p[0])*int64(p[1]), maxGroupOrder+1)
		e = entry{claim: claim("relative-difference-set", p...), group: format.Group{int(order)}, index: p[0]}
	case "SDS":
		e = entry{claim: claim("signed-difference-set", p[:3]...), group: p[3:], signed: true}
	default:
		e = entry{claim: claim("difference-set", p[:3]...), group: p[3:]}
	}
	stated := e.group
	if written, err := m.integers("G_rep"); err != nil {
		return e, err
	} else if len(written) > 0 {
		e.group = written
	}
	if err := cmp.Or(checkGroup(stated), checkGroup(e.group)); err != nil {
		return e, err
	}
	if !slices.Equal(primaryFactors(stated), primaryFactors(e.group)) {
		return e, fmt.Errorf("its G_rep gives %s, which is not the group %s of the key", groupName(e.group), groupName(stated))
	}
	if e.claim.Kind != "circulant-weighing" {
		e.claim.Group = e.group
	} else if len(e.group) > 1 {
		return e, errors.New("a circulant matrix takes no G_rep")
	}
	if e.index > 0 && len(e.group) > 1 {
		return e, errors.New("the forbidden subgroup is not known in the group of G_rep")
	}
	return e, nil
}

// primaryFactors returns the prime powers that determine an abelian group.
func primaryFactors(g format.Group) []int {
	var powers []int
	for _, n := range g {
		for p := 2; n > 1; p++ {
			if p*p > n {
				p = n
			}
			power := 1
			for ; n%p == 0; n /= p {
				power *= p
			}
			if power > 1 {
				powers = append(powers, power)
			}
		}
	}
	slices.Sort(powers)
	return powers
}

func (e entry) object(v value) (Object, error) {
	parts := make([]list, 1)
	var err error
	if !e.signed {
		parts[0], err = v.list()
	} else if parts, err = v.lists(); err == nil && len(parts) != 2 {
		err = errorAt(v.line, "a signed set has %s, not a positive and a negative one", count(len(parts), "part", "parts"))
	}
	if err != nil {
		return Object{}, err
	}
	g, reading := e.group, ""
	if spanned := spannedGroup(parts); len(spanned) != len(g) && len(spanned) > 1 && checkGroup(spanned) == nil && spanned.Order() == g.Order() && e.index == 0 {
		// The claim keeps the group that the file states, and the checker decides.
		reading = fmt.Sprintf("the elements have %d coordinates, so they are read in %s, but the entry is for %s", len(spanned), groupName(spanned), groupName(g))
		g = spanned
	}
	o, err := developedSet(g, e.claim, parts...)
	if err != nil {
		return Object{}, err
	}
	if o.Reading = reading; e.index > 0 {
		subgroup := make([]int, g.Order()/e.index)
		for i := range subgroup {
			subgroup[i] = i * e.index
		}
		o.Claims[0].Subgroup = subgroup
	}
	return o, nil
}

// spannedGroup returns the least group whose elements have the coordinates of
// the tuples in some sets.
func spannedGroup(sets []list) format.Group {
	g := make(format.Group, sets[0].rank)
	for _, set := range sets {
		if set.rank == 0 || set.rank != len(g) {
			continue
		}
		for i, c := range set.values {
			g[i%len(g)] = max(g[i%len(g)], min(c, maxGroupOrder)+1)
		}
	}
	return g
}
