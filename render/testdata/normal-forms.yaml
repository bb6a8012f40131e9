title: "Sheet 4: Truth tables and normal forms"
course: Introduction to Logic
forms: [smullyan]
exercises:
  - section: Truth tables
  - tautology: (p -> q) -> (~q -> ~p)
    forms: [table]
    points: 2
  - argument: p -> q, q -> r / r -> p
    forms: [table]
    show: gaps
    points: 3
  - equivalent: [~(p & q), ~p | ~q]
    forms: [table]
    table-order: false-first
    signs: [1, 0]
    points: 2

  - section: Normal forms
  - dnf: (p -> q) & (q -> r)
    points: 2
  - cnf: (p <-> q) | r
    points: 2
  - points: 4
    parts:
      - dnf: p & ~(q & p)
      - dnf: (p | q) & ~p & ~q
      - cnf: ~(p -> q) | (q & r)
        forms: [table]
