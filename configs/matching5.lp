\ Choose edges of the complete graph on five vertices so that no two meet.
Maximize
 weight: x_1_2 + x_1_3 + x_1_4 + x_1_5 + x_2_3 + x_2_4 + x_2_5 + x_3_4 + x_3_5 + x_4_5
Subject To
 at_1: x_1_2 + x_1_3 + x_1_4 + x_1_5 <= 1
 at_2: x_1_2 + x_2_3 + x_2_4 + x_2_5 <= 1
 at_3: x_1_3 + x_2_3 + x_3_4 + x_3_5 <= 1
 at_4: x_1_4 + x_2_4 + x_3_4 + x_4_5 <= 1
 at_5: x_1_5 + x_2_5 + x_3_5 + x_4_5 <= 1
Binary
 x_1_2 x_1_3 x_1_4 x_1_5 x_2_3 x_2_4 x_2_5 x_3_4 x_3_5 x_4_5
End
