title: Golden set
forms: [smullyan]
exercises:
  - section: Trees
    text: Let $S = \{p, q\}$, so that $S \models p$.
  - points: 4
    parts:
      - tautology: (A & B) -> B
      - tautology: A v B
      - consistent: [A, T B]
  - classify: (A -> B) & ~B
    forms: [table, smullyan]
    points: 2
  - argument: K -> H, H / K
    text: |
      1. If the kettle is on, the water is **hot**.
      2. The water is hot.

      So the kettle is on.
      Or is it?
    where: {K: the kettle is on, H: the water is hot}
    translate: true
  - section: Rest
  - ask: Show that this says nothing.
    models: [p | ~p]
  - equivalent: [~(p & q), ~p | ~q]
    forms: [table]
  - valid: a | b | c | d | e | f | g
    forms: [table]
  - ask: Why is *one* open branch enough?
    answer: Its literals make it true.
    space: 4cm
