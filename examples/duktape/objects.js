// Closures, properties, sorting, text, errors, coroutines and the collector.
function fibonacci(n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

function tree(depth) {
  return depth ? {left: tree(depth - 1), right: tree(depth - 1), get size() {
    return 1 + this.left.size + this.right.size;
  }} : {size: 1};
}

var seed = 1, numbers = [], counts = {};
for (var i = 0; i < 4000; i++) {
  seed = seed * 16807 % 2147483647;
  numbers.push(seed % 1000);
}
numbers.sort(function (a, b) { return a - b; });
numbers.join(" ").replace(/\b(\d)\d*/g, function (all, first) { counts[first] = (counts[first] | 0) + 1; });

var sum = 0;
for (var key in JSON.parse(JSON.stringify(counts)))
  sum += counts[key];

var thread = new Duktape.Thread(function (n) {
  for (;;)
    try { n = Duktape.Thread.yield(n * 2); } catch (error) { n = -1; } finally { sum++; }
});
for (i = 0; i < 100; i++)
  sum += Duktape.Thread.resume(thread, i);

var doubled = new Proxy(numbers, {get: function (target, key) { return 2 * target[key]; }});
Duktape.gc();
[fibonacci(20), tree(10).size, sum, doubled.length, Math.max.bind(null, 3)(2)].join(" ");
