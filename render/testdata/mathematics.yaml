title: "Sheet 5: The set of all models"
course: Introduction to Logic
forms: [smullyan]
macros:
  '\M': '\mathcal{M}'
  '\T': '\mathsf{T}\,'
  '\F': '\mathsf{F}\,'
  '\val': '\llbracket #1 \rrbracket_{#2}'
intro: |
  Write $\M(\Gamma) = \{i \in \mathcal{I} \mid i \models \Gamma\}$ for the set of all models of $\Gamma$. Four equations compute it:
  $$\M(\Delta \mid \T(\alpha \land \beta)) = \M(\Delta, \T\alpha, \T\beta)$$
  $$\M(\Delta \mid \F(\alpha \land \beta)) = \M(\Delta, \F\alpha) \cup \M(\Delta, \F\beta)$$
  $$\M(\Delta \mid S\,(\neg\alpha)) = \M(\Delta, \overline{S}\,\alpha)$$
  $$\M(\Gamma) = \hat{\Gamma} \quad \text{if } \Gamma \text{ is a set of literals}$$
  Here $\overline{S}$ is the opposite of the sign $S$, and $\hat{\Gamma}$ is the set of interpretations that agree with $\Gamma$.
exercises:
  - ask: Why has the set of clauses $\{\{r\}, \{\neg r\}\}$ no model?
    answer: A valuation $v \colon \mathcal{V} \to \{0, 1\}$ would need both $v(r) = 1$ and $v(r) = 0$.
  - text: Let $\Delta = \{A_1, \dots, A_k\}$, and let $w(A_1) = 0$ and $w(A_j) = 1$ for $k \geq j > 1$.
    ask: Find $\val{A_1 \to A_k}{w}$. How many of the $2^k$ valuations make $\bigwedge_{j=1}^{k} A_j$ false?
    answer: It is $1$. All but one do, so there are $2^k - 1$, which for $k \in \mathbb{N}$ is at least $\frac{1}{2}$ of them.
  - ask: Restore the brackets in $p \land q \to \neg r \lor s$.
    answer: $(p \land q) \to (\neg r \lor s)$
  - ask: Show that $(p \leftrightarrow q) \equiv (\neg p \leftrightarrow \neg q)$.
    equivalent: [p <-> q, ~p <-> ~q]
  - text: Recall that $\Gamma \not\models \varphi$ if and only if $\M(\Gamma \cup \{\neg\varphi\}) \neq \emptyset$.
    argument: p_1 -> p_2, p_2 |= p_1
