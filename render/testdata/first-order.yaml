title: First-order trees
rules: true
exercises:
  - argument: ∃xFx, ∃xGx / ∃x(Fx ∧ Gx)
  - text: Every frog is green. Ann is a frog. So Ann is green.
    where: {domain: animals, Fx: x is a frog, Gx: x is green, a: Ann}
    argument: (∀x)(Fx ⊃ Gx), Fa / Ga
    translate: true
    forms: [smullyan]
  - consistent: [forall x exists y R(x,y), forall x ~R(x,x)]
    forms: [smullyan]
  - argument: f(a) = b, ∀x. P(f(x)) / P(b)
    show: gaps
  - valid: ¬∃x(x ≠ x)
    notation: forallx
    negated-quantifiers: flip
    forms: [smullyan]
