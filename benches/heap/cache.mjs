// The twin of cache.st.
const n = Number(process.argv[2]);
const recordOf = (i) => [String(i), new Array(6), { key: i, value: i }];
const cache = Array.from({ length: n }, (_, index) => recordOf(index + 1));
const start = performance.now();
let last = start;
let worst = 0;
for (let i = 1; i <= 30000000; i++) {
  cache[(i * 7919) % n] = recordOf(i);
  if ((i & 63) === 0) {
    const now = performance.now();
    worst = Math.max(worst, now - last);
    last = now;
  }
}
console.log(Math.floor(worst), Math.floor(last - start));
