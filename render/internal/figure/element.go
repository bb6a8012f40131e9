package figure

// Role is what an element is to a screen reader. The names are those of PDF's standard structure.
type Role uint8

// The roles. H1 to H4 are consecutive.
const (
	Document Role = iota
	Sect
	Div
	H1
	H2
	H3
	H4
	P
	L
	LI
	Lbl
	LBody
	TableRole
	TR
	TH
	TD
	LinkRole
)

func (r Role) String() string {
	return [...]string{"Document", "Sect", "Div", "H1", "H2", "H3", "H4", "P", "L", "LI", "Lbl", "LBody", "Table", "TR", "TH", "TD", "Link"}[r]
}

// Element is a part of a document's logical structure. Items point to the elements that they show, so only
// what is drawn has any. An item without one is decoration.
type Element struct {
	Parent *Element      // nil at the top, or until the figure is put In another element
	Says   func() string // if set, what is read in place of its items; few outputs ask
	Rank   int32         // orders it among its siblings, where the order of the items does not
	Number int32         // from 1, once the exporter has given it one
	Role   Role
}

// Child returns a new element under this one.
func (e *Element) Child(role Role) *Element { return &Element{Parent: e, Role: role} }

// In makes an element the parent of the figure's topmost elements, and gives it any words that have no element yet.
func (f Figure) In(parent *Element) Figure {
	top := parent.top()
	var last *Element
	for i := range f.Items {
		it := &f.Items[i]
		switch {
		case it.Element == nil && it.Kind == Words:
			it.Element = parent
		case it.Element != nil && it.Element != last:
			last = it.Element
			own := last.top()
			if own != top {
				own.Parent = parent
			}
		}
	}
	return f
}

func (e *Element) top() *Element {
	for e.Parent != nil {
		e = e.Parent
	}
	return e
}

// Assign gives an element to the items from an index on. If there are none, it adds a blank one, so that
// a table keeps its empty cells.
func (f *Figure) Assign(from int, e *Element) {
	if from == len(f.Items) {
		f.Items = append(f.Items, Item{Kind: Blank})
	}
	for i := from; i < len(f.Items); i++ {
		f.Items[i].Element = e
	}
}

// AsDecoration returns a copy of the figure that a screen reader skips.
func (f Figure) AsDecoration() Figure {
	decoration := Figure{}
	decoration.Put(f, 0, 0)
	for i := range decoration.Items {
		decoration.Items[i].Element = nil
	}
	return decoration
}
