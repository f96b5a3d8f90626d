// row VARIABLE LABEL prints a label, and the variable's cents as an amount.
module.exports = (body, _mainpath, _door, variable, _comment, _declare, _modul, _global, tool) => {
  const { Formation, Variable } = require(tool);
  const [, name, ...words] = body.split(' ');
  const label = Formation.var(variable, words.join(' '));
  console.log(label.padEnd(16) + (Variable.get(variable, name) / 100).toFixed(2).padStart(6));
};
