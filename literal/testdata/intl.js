// Prints what Intl.NumberFormat writes for money in every locale that this Node knows. Each line is
// a JSON object with the text, its separators, and the number and the unit that it stands for.
const letters = [..."abcdefghijklmnopqrstuvwxyz"];
const pairs = letters.flatMap((a) => letters.map((b) => a + b));
const triples = pairs.flatMap((pair) => letters.map((c) => pair + c));
const regions = [...pairs.map((pair) => pair.toUpperCase()), "001", "150", "419"];
const scripts = ["Adlm", "Arab", "Beng", "Cyrl", "Deva", "Guru", "Hans", "Hant", "Latn", "Olck", "Orya", "Telu", "Tfng", "Vaii"];

// Intl has no list of its locales, but says which one it chose for a tag.
const known = (tags) => tags.filter((tag) => new Intl.NumberFormat(tag).resolvedOptions().locale === tag);
const withSubtags = (tags, subtags) => [...tags, ...tags.flatMap((tag) => known(subtags.map((subtag) => `${tag}-${subtag}`)))];
const locales = withSubtags(withSubtags(known([...pairs, ...triples]), scripts), regions);

const currencies = ["USD", "EUR", "GBP", "JPY", "CHF", "INR", "BRL", "SEK", "PEN", "KWD", "AED", "XOF", "CAD"];
const amounts = [1234567.891, -1234567.891, 1234.5, -12, 0.8, -0.8];

for (const locale of locales) {
  const lines = [];
  for (const currency of currencies) {
    for (const currencySign of ["standard", "accounting"]) {
      const format = new Intl.NumberFormat(locale, { style: "currency", currency, currencySign });
      const part = (amount, type) => format.formatToParts(amount).find((p) => p.type === type)?.value ?? "";
      const places = format.resolvedOptions().maximumFractionDigits;
      const group = part(amounts[0], "group"), decimal = part(amounts[0], "decimal");
      for (const amount of amounts) {
        lines.push(JSON.stringify({ locale, text: format.format(amount), group, decimal, number: amount.toFixed(places), unit: part(amount, "currency") }));
      }
    }
  }
  console.log(lines.join("\n"));
}
