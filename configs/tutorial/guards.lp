\ Each room needs a guard, in it or next door. The halls a and b open into the rooms p, q and r.
Minimize
 cost: a + b + p + q + r
Subject To
 a_guarded: a + p + q + r >= 1
 b_guarded: b + p + q + r >= 1
 p_guarded: p + a + b >= 1
 q_guarded: q + a + b >= 1
 r_guarded: r + a + b >= 1
Binary
 a b p q r
End
