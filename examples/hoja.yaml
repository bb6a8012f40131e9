title: "Hoja 2: Consecuencia lógica"
course: Lógica para la computación
language: es
notation: forallx
forms: [smullyan]
rules: true
exercises:
  - title: Silogismo hipotético
    premises: [P ⊃ Q, Q ⊃ R]
    conclusion: P ⊃ R
    expect: valid
    points: 2.5
  - title: Negación del antecedente
    premises: [P ⊃ Q, ¬P]
    conclusion: ¬Q
    expect: invalid
    points: 2.5
  - title: Basta con un modelo
    satisfiable: [P ∨ Q, Q ≡ R, ¬(P & R)]
    stop: first-open
    points: 5
