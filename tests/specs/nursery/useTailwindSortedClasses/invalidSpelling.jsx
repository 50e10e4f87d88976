<i class="p-px p-[10px] p-[9px] p-10 p-9 p-1.25 p-1.5 p-1! p-1 !p-9" />;
<i class="w-[a,_b] w-[a,#f] w-[f(a)] w-[url(#a)] w-[url(#ab)] w-[a-b] w-[a] w-[1vw] w-[1v] w-[#ff] w-[#fff0] w-1/2 w-1.5 w-1" />;
<i class="@sm/a-b:flex @sm/a:flex [a-b:b] [a:b] max-w-md max-w-screen max-w-lg" />;
<i class="z-100 z-19" />;
