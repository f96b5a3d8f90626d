// The JavaScript-like expression of DuScript and of RPScript's templates. interp/core/expression.ts evaluates it.
//
// Start at JsExpression, which takes no space before or after itself. A grammar that uses it defines two rules:
//   JsAtom   the dialect's own operands, such as its variables. It may contain JsExpression, which counts the nesting
//   JsSpace  what may stand between two tokens, if anything
// Every token that can start an operand is named "a value", so that an error says "expected a value" once.

{
  /** `head (operator operand)*` as a Row, or `head` if it stands alone. */
  function jsRow(head, tail) {
    checkChain(offset(), tail.length);
    return tail.length === 0 ? head : node("Row", { head, tail });
  }

  function jsString(pieces, closed) {
    const quote = input[offset()];
    if (!closed) fail(offset(), "this string is never closed", `end it with ${quote} on the same line`);
    return pieces.join("");
  }
}

JsExpression
  = test:JsOr branches:(JsSpace JsQuestionMark @JsBranch JsSpace ":" @JsBranch)? {
      return branches ? node("Conditional", { test, whenTrue: branches[0], whenFalse: branches[1] }) : test;
    }

JsBranch
  = JsSpace @JsNested

// An expression that counts as one level of nesting.
JsNested
  = Enter inner:JsExpression? Leave &{ return inner !== null; } { return inner; }

// ── Operators, loosest first. A row of one precedence is one flat Row, so that its length costs no stack. ──

JsOr
  = head:JsAnd tail:JsOrLink* {
      const isAnd = (operand) => operand.type === "Row" && operand.tail[0].operator === "&&";
      const isMixed = isAnd(head) || tail.some(({ operator, operand }) => operator === "||" || isAnd(operand));
      const odd = isMixed && tail.find(({ operator }) => operator === "??");
      if (odd) fail(odd.start, "?? cannot stand beside && or ||", "put one of the two in parentheses");
      return jsRow(head, tail);
    }

JsAnd
  = head:JsEquality tail:JsAndLink* { return jsRow(head, tail); }

JsEquality
  = head:JsComparison tail:JsEqualityLink* { return jsRow(head, tail); }

JsComparison
  = head:JsSum tail:JsComparisonLink* { return jsRow(head, tail); }

JsSum
  = head:JsProduct tail:JsSumLink* { return jsRow(head, tail); }

JsProduct
  = head:JsPower tail:JsProductLink* { return jsRow(head, tail); }

JsPower
  = head:JsUnary tail:JsPowerLink* {
      const bases = [head, ...tail.map(({ operand }) => operand)].slice(0, -1);
      const prefixed = bases.find(({ type }) => type === "Unary");
      if (prefixed) fail(prefixed.start, "a prefix before ** is ambiguous", "write (-a) ** b or -(a ** b)");
      return jsRow(head, tail);
    }

JsOrLink         = JsSpace start:Here operator:JsOrOperator         JsSpace operand:JsAnd        { return { start, operator, operand }; }
JsAndLink        = JsSpace start:Here operator:JsAndOperator        JsSpace operand:JsEquality   { return { start, operator, operand }; }
JsEqualityLink   = JsSpace start:Here operator:JsEqualityOperator   JsSpace operand:JsComparison { return { start, operator, operand }; }
JsComparisonLink = JsSpace start:Here operator:JsComparisonOperator JsSpace operand:JsSum        { return { start, operator, operand }; }
JsSumLink        = JsSpace start:Here operator:JsSumOperator        JsSpace operand:JsProduct    { return { start, operator, operand }; }
JsProductLink    = JsSpace start:Here operator:JsProductOperator    JsSpace operand:JsPower      { return { start, operator, operand }; }
JsPowerLink      = JsSpace start:Here operator:JsPowerOperator      JsSpace operand:JsUnary      { return { start, operator, operand }; }

JsQuestionMark       "an operator" = "?" !"?"
JsOrOperator         "an operator" = "||" / "??"
JsAndOperator        "an operator" = "&&"
JsEqualityOperator   "an operator" = "===" / "!==" / "==" / "!="
JsComparisonOperator "an operator" = "<=" / ">=" / "<" / ">"
JsSumOperator        "an operator" = $("+" !"+" / "-" !"-")
JsProductOperator    "an operator" = $("*" ![*^] / "/" !"/" / "%")
JsPowerOperator      "an operator" = "**"
JsPrefixOperator     "a value"     = $("!" / "+" !"+" / "-" !"-")

JsUnary
  = operator:JsPrefixOperator JsSpace Enter operand:JsUnary? Leave &{ return operand !== null; } {
      return node("Unary", { operator, operand });
    }
  / JsAccess

JsAccess
  = object:JsOperand keys:(JsSpace @JsKey)* {
      checkChain(offset(), keys.length);
      return keys.length === 0 ? object : node("Access", { object, keys });
    }

JsKey
  = JsDot JsSpace value:JsName { return node("Literal", { value }); }
  / start:Here JsOpenBracket JsSpace @JsNested JsSpace ("]" / EndOfInput { unclosed(start, "this [ is never closed", "add ]"); })

JsDot         "an operator" = "."
JsOpenBracket "an operator" = "["

// ── Operands ──

JsOperand
  = value:(JsNumber / JsString / JsConstant) { return node("Literal", { value }); }
  / start:Here JsOpenParenthesis JsSpace inner:JsNested JsSpace
    (")" / EndOfInput { unclosed(start, "this ( is never closed", "add )"); }) { return node("Group", { inner }); }
  / atom:JsAtom { return node("Atom", { atom }); }

JsOpenParenthesis "a value"
  = "("

JsConstant "a value"
  = @("true" { return true; } / "false" { return false; } / "null" { return null; }) !JsNameCharacter

JsNumber "a value"
  = ("0x"i JsHexDigit+ / "0o"i [0-7]+ / "0b"i [01]+ / ([0-9]+ ("." [0-9]*)? / "." [0-9]+) ("e"i [-+]? [0-9]+)?)
    !JsNameCharacter { return Number(text()); }

JsString "a value"
  = '"' pieces:($[^"\\\n]+ / JsEscape)* closed:'"'? { return jsString(pieces, closed); }
  / "'" pieces:($[^'\\\n]+ / JsEscape)* closed:"'"? { return jsString(pieces, closed); }

JsEscape
  = "\\x" digits:$JsHexDigit|2| { return String.fromCharCode(parseInt(digits, 16)); }
  / "\\u" digits:$JsHexDigit|4| { return String.fromCharCode(parseInt(digits, 16)); }
  / "\\u{" digits:$JsHexDigit+ "}" &{ return parseInt(digits, 16) <= 0x10ffff; } {
      return String.fromCodePoint(parseInt(digits, 16));
    }
  / "\\" ([xu1-9] / "0" [0-9]) { fail(offset(), `${text()} starts no valid escape`, "write \\\\ for a backslash"); }
  / "\\" character:. {
      return { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v", 0: "\0", "\n": "" }[character] ?? character;
    }

JsHexDigit
  = [0-9a-f]i

JsName "a name"
  = $(![0-9] JsNameCharacter+)

JsNameCharacter
  = [A-Za-z0-9_$]
  / &[^\0-\x7F] [\p{L}\p{M}\p{Nd}]
