package toy

import "testing"

func TestStars(t *testing.T) {
	if got := Stars(1) + Stars(2) + Stars(4); got != "*..***." {
		t.Error(got)
	}
}
