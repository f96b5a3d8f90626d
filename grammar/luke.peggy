// luke's grammar knows only statements and tokens. What they mean is up to the follow lists of syntax modules.
// uses: common.peggy

{
  const closers = { "{": "}", "(": ")" };

  // A source may hold millions of tokens and statements, so they are built in their most compact form.
  function token(type) {
    return { type, start: offset(), text: text() };
  }

  function statement(tokens) {
    return { type: "Statement", start: offset(), tokens: tokens.slice() };
  }

  function checkClosed(opener, closer) {
    const wanted = closers[opener];
    if (closer === null) unclosed(offset(), `this "${opener}" is never closed`, `add a "${wanted}"`);
    if (closer !== wanted) {
      fail(range().end - 1, `"${closer}" cannot close "${opener}"`, `write "${wanted}", or put the text in quotes`);
    }
  }
}

// A group is one token until `func` or a call reads its inside, as statements or as a list.
Start
  = &{ return options.isList; } @List
  / Program

/** spec: luke/text#statements */
Program
  = statements:(_ @Statement?)|.., ";"| { return node("Program", { statements: statements.filter(Boolean) }); }

Statement
  = tokens:(@Token _)+ { return statement(tokens); }

Token
  = String
  / Group
  / Word
  / [})] { fail(offset(), `this "${text()}" closes nothing`, "delete it, or put it in quotes"); }

/** spec: luke/text#words luke/text#names */
Word
  = (Name &[{(] / ![})] [^ \t\n;]+) { return token("Word"); }

Name
  = [\p{L}_] [\p{L}\p{M}\p{N}_-]*

/** spec: luke/text#strings */
String
  = ('"' [^"]* '"' / "'" [^']* "'") { return token("String"); }
  / ["'] { unclosed(offset(), "this string is never closed", `add a ${text()} at its end`); }

/** spec: luke/text#groups */
Group
  = opener:"{" &(_ '"') Enter ($(JsonString / GroupPart))* Leave closer:.? {
      checkClosed(opener, closer);
      return token("Group");
    }
  / opener:[{(] Enter ($GroupPart)* Leave closer:.? {
      checkClosed(opener, closer);
      return token("Group");
    }

/** spec: luke/text#strings-in-groups */
GroupPart
  = [ \t\n;]+
  / Comment
  / String
  / Group
  / ([^ \t\n;{}(),:[]+ / [,:[] !["'])+
  / [,:[]

JsonString
  = '"' ([^"\\]+ / "\\" .)* '"'

/** spec: luke/functions#arguments */
List
  = _ items:(@ListItem _)|.., "," _| ListEnd { return items; }

ListItem
  = String
  / Group
  / [^ \t\n;,]+ { return token("Word"); }

ListEnd
  = EndOfInput
  / "," { fail(offset(), 'this "," does not stand between two items', "delete it"); }
  / . { fail(offset(), 'a "," is missing in this list', "add it, or put text that holds spaces in quotes"); }

/** spec: luke/text#white-space */
_
  = ([ \t\n]+ / Comment)*

/** spec: luke/text#comments */
Comment
  = "//" [^\n]*
