title: "Sheet 6: First-order trees"
course: Introduction to Logic
rules: true
exercises:
  - section: Quantifiers
  - argument: ∀x(Fx → Gx), ∃xFx / ∃xGx
    expect: valid
    points: 2
  - argument: ∃xFx, ∃xGx / ∃x(Fx ∧ Gx)
    expect: invalid
    points: 2
  - text: Every frog is green. Ann is a frog. So Ann is green.
    where: {domain: animals, Fx: x is a frog, Gx: x is green, a: Ann}
    argument: (∀x)(Fx ⊃ Gx), Fa / Ga
    translate: true
    points: 3
  - title: An endless tree
    valid: forall x exists y R(x,y) -> exists y forall x R(x,y)
    forms: [smullyan]
    expect: invalid
    points: 3

  - section: Identity and functions
  - forms: [smullyan]
    logic: first-order
    points: 6
    parts:
      - consistent: [Fa, a = b, ~Fb]
      - argument: ∀x f(f(x)) = x, f(a) = b / f(b) = a
      - argument: P(g(a)), a ≠ b / P(a)
  - classify: ∃x∀y(x = y)
    forms: [smullyan]
    points: 2
