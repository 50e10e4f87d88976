<i class="select-none text-white text-sm px-2 p-4 gap-1.5 w-1/3 size-4 flex -mt-2 -m-px z-10 absolute sr-only is-open toolbar" />;
<i class="w-2 from-x bg-white/x text-sm/none bg-clip-x w-auto-[1px] z-1.5 w-auto/[1] flex/2 -flex w-[1px]/2 w-1.5/2 w-1/x w-01 w-1.3" />;
<i class="text-sm/tight text-lg/7 from-12.5% bg-current/[.3] border-t-white/50 border-white border-dashed border-t border-2 border" />;
<i class="shadow-white shadow/deep shadow shadow/25 @container @container/card" />;
<i class="[--gap:1px] [color:red]/[.5] [color:red]/50 [color:red] m-1 [margin:0] [color:red]/x" />;
<i class="p-1 [margin-top:0] flex/[1] flex-[1]" />;
