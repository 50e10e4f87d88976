<i class="font-hefty font-bold text-huge bg-sea2/50 bg-sea2-deep bg-sea-deep bg-sea/50 bg-sea flex text-huge--line-height font-mono bg-lime-500" />;
<i class="[&>a]:flex data-off:flex data-on:flex pressed:flex print:flex wide:flex md:flex sm:flex fold:flex dark:flex aria:flex" />;
<i class="glow ring-white glow-1 p-1 grid m-1 card -card" />;
<i class="p-1 tilt-up-low tilt-up-[2deg] tilt-up-[2] tilt-up-5% flex m-1 tilt-up-none tilt-up-low/2 tilt-up-[1.5] tilt-up-low/x tilt-up-1.5% tilt-up-1 tilt-up" />;
<i class="part-1 select-none w-odd span-1/2 w-2 flex span-1 -pull-1 w-full part-1/2 pull-1" />;
<i class="-pull-up-1 flex font-weight-hefty" />;
