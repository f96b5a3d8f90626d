// The words of a statement fill in `ctx.data`, in any order; `execStatement` books it once it is whole.
const balances = new Map();

const add = (account, amount) => balances.set(account, (balances.get(account) ?? 0) + amount);

const note = (key, follow) => ({
  follow: [`{${key}}`, ...follow],
  method(ctx, value) {
    ctx.data[key] = value;
  },
});

module.exports = {
  $: {
    ledger: {
      move: note('amount', ['$from', '$to']),
      from: note('payer', ['$to']),
      to: note('payee', ['$from']),
      balances: {
        follow: [],
        method() {
          for (const [account, amount] of balances) console.log(account.padEnd(8) + String(amount).padStart(6));
        },
      },
    },
  },
  static: {
    execStatement({ sequence, data: { amount, payer, payee } }) {
      if (sequence[0] === 'balances') return;
      if (!/^\d+$/.test(amount) || !payer || !payee) throw new Error('write: move AMOUNT from ACCOUNT to ACCOUNT;');
      add(payer, -Number(amount));
      add(payee, Number(amount));
    },
  },
};
