title: "Sheet 2: Validity and arguments"
course: Logic for Computing
intro: >
  To test a formula, suppose that it is false. To test an argument, suppose that its premises are true and
  its conclusion false. If every branch closes, the supposition is impossible.
exercises:
  - id: tollens
    title: Modus tollens
    premises: [p -> q, ~q]
    conclusion: ~p
    expect: valid
    points: 2
  - id: consequent
    title: Affirming the consequent
    text: If it rains, the street is wet. The street is wet. So it rains.
    premises: [rain -> wet, wet]
    conclusion: rain
    expect: invalid
    points: 2
  - id: peirce
    title: Peirce’s law
    valid: ((p -> q) -> p) -> p
    expect: valid
    points: 2
  - id: dilemma
    title: Constructive dilemma
    premises: [p -> r, q -> s, p | q]
    conclusion: r | s
    expect: valid
    points: 3
  - id: knights
    title: Knights and knaves
    text: >
      Knights always tell the truth and knaves always lie. One islander says of herself and her brother:
      *at least one of us is a knave*. Let $k_1$ say that she is a knight, and $k_2$ that he is.
    models: [k_1 <-> (~k_1 | ~k_2)]
    points: 3
