package frlib4j.internal.passes.symmetry;

/** Numbers distinct longs from 1, in the order in which they first appear. */
final class LongNumbering {
  private long[] keys;
  private int[] numbers;
  private int size;

  /** With room for about so many. */
  LongNumbering(int expected) {
    keys = new long[4 * Integer.highestOneBit(Math.max(16, expected))];
    numbers = new int[keys.length];
  }

  int size() {
    return size;
  }

  private int slot(long key) {
    int slot = (int) (((key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L) >>> 33) & (keys.length - 1);
    while (numbers[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  int numberOf(long key) {
    int slot = slot(key);
    if (numbers[slot] != 0) {
      return numbers[slot];
    }
    keys[slot] = key;
    numbers[slot] = ++size;
    if (2 * size > keys.length) {
      grow();
    }
    return size;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldNumbers = numbers;
    keys = new long[4 * oldKeys.length];
    numbers = new int[keys.length];
    for (int k = 0; k < oldKeys.length; k++) {
      if (oldNumbers[k] != 0) {
        int slot = slot(oldKeys[k]);
        keys[slot] = oldKeys[k];
        numbers[slot] = oldNumbers[k];
      }
    }
  }
}
