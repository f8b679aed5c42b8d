\ Each client can be served by two of three sites.
Minimize
 cost: a + b + c
Subject To
 client1: a1 + b1 = 1
 client2: b2 + c2 = 1
 client3: a3 + c3 = 1
 a1 - a <= 0
 a3 - a <= 0
 b1 - b <= 0
 b2 - b <= 0
 c2 - c <= 0
 c3 - c <= 0
Binary
 a b c
End
