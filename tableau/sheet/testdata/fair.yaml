fair: true
intro: Work *alone*.
exercises:
  - {random: {task: argument, steps: [5, 8]}, count: 2, points: 1.5}
  - parts: [random: {task: classify}, {pick: 1, from: [valid: p, valid: q, valid: r]}]
  - {where: {A: one, B: two}, vary: true, text: On $A$., parts: [argument: A / B, tautology: A | B]}
