package calc

import (
	"fmt"
	"slices"
	"unicode/utf8"
)

// maxDepth bounds nesting, and with it the parser's stack.
const maxDepth = 10_000

// A step is one instruction of a stack machine: an operand if it has no arguments.
type step struct {
	token
	arguments int
}

// A statement is an expression in postfix order, which needs no recursion to evaluate.
type statement struct {
	target token // the variable assigned, if its kind is name
	steps  []step
}

// comparing is the precedence of the comparisons, which is the lowest.
const comparing = 1

// precedence gives the binary operators that group to the left; the higher binds tighter.
func precedence(t token) int {
	if t.kind != symbol {
		return 0
	}
	switch t.text {
	case "==", "!=", "<", "<=", ">", ">=":
		return comparing
	case "|":
		return 2
	case "&":
		return 3
	case "<<", ">>":
		return 4
	case "+", "-":
		return 5
	case "*", "/", "//", "%":
		return 6
	}
	return 0
}

type parser struct {
	lexer
	token token
	depth int
	steps []step
}

func (p *parser) advance() token {
	t := p.token
	p.token = p.next()
	return t
}

func (p *parser) emit(t token, arguments int) {
	if len(p.steps) == cap(p.steps) { // append adds only a quarter, so a long line would be copied five times over
		p.steps = slices.Grow(p.steps, len(p.steps))
	}
	p.steps = append(p.steps, step{token: t, arguments: arguments})
}

func (p *parser) sees(text string) bool { return p.token.kind == symbol && p.token.text == text }

func (p *parser) accept(text string) bool {
	found := p.sees(text)
	if found {
		p.advance()
	}
	return found
}

// parse returns the statements of a line, which semicolons separate.
func parse(line string) (statements []statement) {
	p := &parser{lexer: lexer{line: line}}
	for p.advance(); p.token.kind != endOfLine; {
		if p.accept(";") {
			continue
		}
		var target token
		if ahead := p.lexer; p.token.kind != symbol && ahead.next().text == "=" {
			if p.token.kind == numeral {
				fail(p.token.at, "%s is a number, so it cannot be a variable", quote(p.token.text))
			}
			target = p.advance()
			p.advance()
		}
		p.expression(comparing)
		if p.token.kind != endOfLine && !p.sees(";") {
			p.unexpected("an operator")
		}
		statements, p.steps = append(statements, statement{target, p.steps}), nil
	}
	return statements
}

func (p *parser) expression(least int) {
	for p.unary(); precedence(p.token) >= least; {
		operator := p.advance()
		if operator.text == "%" {
			p.checkNoPercent(operator)
		}
		p.expression(precedence(operator) + 1)
		p.emit(operator, 2)
		if precedence(operator) == comparing && precedence(p.token) == comparing {
			fail(p.token.at, "comparisons do not chain; write (a < b) & (b < c)")
		}
	}
}

// checkNoPercent refuses a % that was meant as a percent sign: one that no operand follows, or whose operand has a sign that is
// spaced as an operator.
func (p *parser) checkNoPercent(percent token) {
	blankBefore := func(at int) bool { c, _ := utf8.DecodeLastRuneInString(p.line[:at]); return blank(c) }
	next, _ := p.peek()
	switch {
	case p.sees("+") && (blankBefore(p.token.at) || blank(next)),
		p.sees("-") && !blankBefore(percent.at) && blank(next),
		p.token.kind == endOfLine || p.token.kind == symbol && !p.sees("+") && !p.sees("-") && !p.sees("("):
		fail(percent.at, "%% is a remainder, as in 7 %% -3, and no percent sign; for 15%% write 15/100")
	}
}

// unary reads signs, an operand, factorials and a power, so that -2^2 is −4, and 2^-1 a half.
func (p *parser) unary() {
	p.depth++
	if p.depth > maxDepth {
		fail(p.token.at, "the expression is nested more than %d deep", maxDepth)
	}
	defer func() { p.depth-- }()
	if p.sees("-") || p.sees("+") {
		sign := p.advance()
		p.unary()
		if sign.text == "-" {
			p.emit(token{symbol, "negate", sign.at}, 1)
		}
		return
	}
	p.operand()
	if p.sees("!") {
		p.emit(p.advance(), 1)
		if p.sees("!") {
			fail(p.token.at, "write (n!)! for a factorial of a factorial")
		}
	}
	if p.sees("^") || p.sees("**") {
		operator := p.advance()
		p.unary()
		p.emit(token{symbol, "^", operator.at}, 2)
	}
}

func (p *parser) operand() {
	if open := p.token; p.accept("(") {
		p.expression(comparing)
		p.closeBracket(open)
		return
	}
	if p.token.kind != numeral && p.token.kind != name {
		p.unexpected("a number, a name or '('")
	}
	operand := step{token: p.advance()}
	if open := p.token; operand.kind == name && p.accept("(") {
		for more := true; more; more = p.accept(",") {
			p.expression(comparing)
			operand.arguments++
		}
		p.closeBracket(open)
		checkCall(operand)
	}
	p.emit(operand.token, operand.arguments)
}

func (p *parser) closeBracket(open token) {
	if p.token.kind == endOfLine {
		fail(open.at, "this '(' is never closed")
	}
	if !p.accept(")") {
		p.unexpected("an operator or ')'")
	}
}

func (p *parser) unexpected(wanted string) {
	switch {
	case p.token.kind == endOfLine:
		fail(p.token.at, "the line ends where %s should be", wanted)
	case p.sees(","):
		fail(p.token.at, "a comma only separates arguments; write decimals as 1.5 and groups as 1_000")
	}
	fail(p.token.at, withHint("found %s where %s should be", tokenHints[p.token.text]), quote(p.token.text), wanted)
}

// quote shows the start of some text.
func quote(text string) string {
	if short := fmt.Sprintf("%.24s", text); short != text {
		return "'" + short + "...'"
	}
	return "'" + text + "'"
}
