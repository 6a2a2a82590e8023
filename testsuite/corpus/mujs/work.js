// Calls, arrays, strings, boxed values, regular expressions and JSON.
function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
var list = [], total = 0;
for (var i = 0; i < 1500; i++)
  list.push({id: i, name: "a rather long name " + (i * 7919) % 1009, odd: i % 2 === 1, size: i / 4});
list.sort(function (a, b) { return a.name < b.name ? -1 : a.name > b.name ? 1 : a.id - b.id; });
JSON.parse(JSON.stringify(list)).forEach(function (item) {
  for (var key in item) total += String(item[key]).length;
  total += item.name.replace(/(\d)(\d)/g, "$2$1").split(" ").length;
});
var values = [true, 0.5, "short", null, undefined, new Boolean(false), new Number(3), new String("box"),
              new Date(0), /x+/i, [1, 2], fib.bind(null, 3)];
values.forEach(function (a) {
  values.forEach(function (b) { total += (a == b) + (a === b) + !a + (typeof (a + b)).length; });
});
print(fib(18), total, list.slice(3, 5).map(function (item) { return item.id; }).join());
