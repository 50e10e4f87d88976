const step0 = 1;
const step1 = step0, step2 = step1, step3 = step2, step4 = step3, step5 = step4, step6 = step5, step7 = step6;
const step8 = step7, step9 = step8, step10 = step9, step11 = step10, step12 = step11, step13 = step12, step14 = step13;
const step15 = step14, step16 = step15, step17 = step16, step18 = step17, step19 = step18, step20 = step19, step21 = step20;
const step22 = step21, step23 = step22, step24 = step23, step25 = step24, step26 = step25, step27 = step26, step28 = step27;
const step29 = step28, step30 = step29, step31 = step30, step32 = step31, step33 = step32, step34 = step33, step35 = step34;
step35.toFixed();
