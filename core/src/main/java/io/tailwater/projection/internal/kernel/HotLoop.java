package io.tailwater.projection.internal.kernel;

/**
 * A short loop that is compiled by itself. Inlined into a long method, a loop loses its registers to the code around it,
 * and its vectors may become objects. The JIT compiler does not inline at a call that has seen many kinds of loop, so such
 * loops are called from one place, and are kept in fields that hide their kind.
 */
interface HotLoop<A, B> {
    void over(A one, B other);

    static <A, B> void run(HotLoop<A, B> loop, A one, B other) {
        loop.over(one, other);
    }
}
