/** The twin of cache.st. */
public class Cache {
    record Association(long key, long value) {}

    static Object[] recordOf(long i) {
        return new Object[] {Long.toString(i), new Object[6], new Association(i, i)};
    }

    public static void main(String[] arguments) {
        int n = Integer.parseInt(arguments[0]);
        Object[] cache = new Object[n];
        for (int i = 1; i <= n; i++) cache[i - 1] = recordOf(i);
        long start = System.nanoTime(), last = start, worst = 0;
        for (long i = 1; i <= 30_000_000; i++) {
            cache[(int) (i * 7919 % n)] = recordOf(i);
            if ((i & 63) == 0) {
                long now = System.nanoTime();
                worst = Math.max(worst, now - last);
                last = now;
            }
        }
        System.out.println(worst / 1_000_000 + " " + (last - start) / 1_000_000);
    }
}
