\ A tour of six cities has two edges at each. The rule 'x >= 2' adds the cuts.
Minimize
 cost: x_1_2 + x_1_3 + x_1_4 + x_1_5 + x_1_6 + x_2_3 + x_2_4 + x_2_5 + x_2_6
   + x_3_4 + x_3_5 + x_3_6 + x_4_5 + x_4_6 + x_5_6
Subject To
 at1: x_1_2 + x_1_3 + x_1_4 + x_1_5 + x_1_6 = 2
 at2: x_1_2 + x_2_3 + x_2_4 + x_2_5 + x_2_6 = 2
 at3: x_1_3 + x_2_3 + x_3_4 + x_3_5 + x_3_6 = 2
 at4: x_1_4 + x_2_4 + x_3_4 + x_4_5 + x_4_6 = 2
 at5: x_1_5 + x_2_5 + x_3_5 + x_4_5 + x_5_6 = 2
 at6: x_1_6 + x_2_6 + x_3_6 + x_4_6 + x_5_6 = 2
Binary
 x_1_2 x_1_3 x_1_4 x_1_5 x_1_6 x_2_3 x_2_4 x_2_5 x_2_6 x_3_4 x_3_5 x_3_6 x_4_5 x_4_6 x_5_6
End
