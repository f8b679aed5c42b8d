\ Choose vertices of a triangle so that each edge has one.
Minimize
 cost: a + b + c
Subject To
 ab: a + b >= 1
 bc: b + c >= 1
 ac: a + c >= 1
Binary
 a b c
End
