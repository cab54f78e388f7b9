package io.tailwater.projection;

/**
 * A loop of vector operations that is compiled by itself. The JIT compiler can inline only about fifty of them into one
 * method, and past that their vectors become objects, which is several times slower. It does not inline at a call that has
 * seen many kinds of loop, so all loops are called from one place, and are kept in fields that hide their kind.
 */
interface VectorLoop<A, B> {
    void over(A one, B other);

    static <A, B> void run(VectorLoop<A, B> loop, A one, B other) {
        loop.over(one, other);
    }
}
