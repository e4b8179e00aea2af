package calc

import "slices"

// run evaluates a statement, and returns what it prints.
func (e *evaluation) run(st statement) (output []string) {
	if _, reserved := constants[st.target.text]; reserved {
		fail(st.target.at, "%s is a constant", st.target.text)
	}
	e.result = nil
	result, lastArguments := e.execute(st.steps)
	if e.result = result.formula; st.target.kind == name {
		e.checkDefined(result)
		e.at = st.target.at
		e.configure(st.target.text, result)
		e.assign(st.target.text, result)
		return nil
	}
	e.checkWritable(result, "for its first digits, multiply it by 1")
	if isTruth(st.steps) { // which scripts test as an integer, whatever the places
		output = []string{result.exact.String()}
	} else {
		output = []string{e.text(result)}
	}
	if last := st.steps[len(st.steps)-1]; e.options.IntDivide && last.kind == symbol && last.text == "/" {
		output = append(output, e.text(e.sub(lastArguments[0], e.mul(result, lastArguments[1]))))
	}
	e.assign(lastResult, result)
	return output
}

// isTruth reports whether steps answer yes or no: by a comparison, by isprime, or by & and | of those.
func isTruth(steps []step) bool {
	var stack []bool
	for _, s := range steps {
		operands := stack[len(stack)-s.arguments:]
		asks := precedence(s.token) == comparing || s.text == "isprime" && s.arguments > 0
		joinsAnswers := (s.text == "&" || s.text == "|") && !slices.Contains(operands, false)
		stack = append(stack[:len(stack)-s.arguments], asks || joinsAnswers)
	}
	return stack[0]
}

func (e *evaluation) execute(steps []step) (result value, lastArguments []value) {
	var stack []chain
	for i, s := range steps {
		e.checkCancelled()
		e.at, e.midway = s.at, i < len(steps)-1
		operands := stack[len(stack)-s.arguments:]
		if s.kind == symbol && s.arguments == 2 && e.extend(&operands[0], s.text, e.total(&operands[1])) {
			stack = stack[:len(stack)-1]
			continue
		}
		lastArguments = lastArguments[:0]
		for i := range operands {
			lastArguments = append(lastArguments, e.total(&operands[i]))
		}
		switch {
		case s.kind == numeral:
			result = e.number(s.text)
		case s.arguments == 0:
			result = e.lookUp(s.text)
		default:
			result = e.apply(s.token, lastArguments)
		}
		stack = append(stack[:len(stack)-s.arguments], chain{last: result})
	}
	return e.total(&stack[0]), lastArguments
}

// A chain is a value, or a long sum or product of exact ones that is not yet worked out. Taking each short operand
// into one long total would be quadratic, so a chain keeps partial totals, each over twice as long as the next.
type chain struct {
	earlier []value
	last    value
	product bool
}

// maxChainedBits is the length of an operand up to which a chain may wait.
const maxChainedBits = 1 << 16

// extend takes x into c, if the operator and both operands allow that.
func (e *evaluation) extend(c *chain, operator string, x value) bool {
	if !slices.Contains([]string{"+", "-", "*"}, operator) || c.last.formula != nil || x.formula != nil || x.bits() > maxChainedBits {
		return false
	}
	if product := operator == "*"; product != c.product {
		*c = chain{last: e.total(c), product: product}
	}
	if operator == "-" {
		x = e.neg(x)
	}
	c.earlier, c.last = append(c.earlier, c.last), x
	for len(c.earlier) > 0 && c.earlier[len(c.earlier)-1].bits() <= max(2*c.last.bits(), 128) {
		e.shorten(c)
	}
	return true
}

// shorten joins the last two parts of c.
func (e *evaluation) shorten(c *chain) {
	n := len(c.earlier) - 1
	if c.product {
		c.last = e.mul(c.earlier[n], c.last)
	} else {
		c.last = e.add(c.earlier[n], c.last)
	}
	c.earlier = c.earlier[:n]
}

func (e *evaluation) total(c *chain) value {
	for len(c.earlier) > 0 {
		e.shorten(c)
	}
	return c.last
}
