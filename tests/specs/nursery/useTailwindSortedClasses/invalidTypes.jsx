<i class="bg-['a'_calc(1px)] bg-[#2px] bg-['2px'] bg-[url] bg-[top(a)] bg-[calc] bg-[top_b] bg-[var(--a)_top] bg-[top_var(--a)] bg-[top_2px] bg-[9%] bg-[cover,b] bg-[auto_2px_3px] bg-[auto_2px] bg-[cover] bg-[2px] bg-[linear-gradient(tan,red)] bg-[url(a),b] bg-[var(--b),url(a)] bg-[url(a),var(--b)] bg-[url(a.png)] bg-[0] bg-[length:2px] bg-(color:--a) bg-(--a) bg-[var(--a)] bg-[rgb(0,9,0)] bg-[tan] bg-[#0a0]" />;
<i class="text-base text-white text-[tan] text-[2px_3px] text-[2] text-[smaller] text-[large] text-[var(--a,calc(1px))] text-[calc(1px+2px)] text-[2rem]" />;
<i class="border-t border-white border-[9%] border-[2px_b] border-[2] border-[thin_2px]" />;
<i class="text-sm font-bold font-mono font-[#xy] font-[tan] font-[a9deg] font-[9deg] font-[2_3_b] font-[2/3/4] font-[2,3] font-[2/b] font-[2/3] font-[Inter] font-[650]" />;
<i class="flex w-[a.b] w-[a:-1] content-['a_]'] w-[(1)] w-[f(*a)] w-[+_a] w-[f((1)-1)] w-[f(a,)] w-[f()] w-[calc(100%-(2px*3))]" />;
