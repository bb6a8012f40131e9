exercises:
  - random: {task: argument, letters: 3, connectives: [not, and, or, implies], steps: [5, 8], verdict: valid}
    count: 2
  - random: {task: models}
  - random: {task: satisfiable, letters: 4, verdict: unsatisfiable}
    notation: ben-ari
  - random: {task: valid, steps: [5, 7]}
    strategy: shortest
  - random: {task: equivalent, connectives: [not, or, iff, nand], verdict: equivalent}
  - {id: varied, premises: [(p & q) -> r, ~r | s1, Q], conclusion: p <-> rain, vary: true}
