<i class="has-[a]:flex focus:hover:p-1 hover:focus:flex focus:flex hover:hover:p-1 hover:flex peer-hover/a:flex group-hover/a:flex group-hover/[b]:flex group-hover:flex group-first:flex not-hover:flex *:flex flex" />;
<i class="[&\_a]:flex [&>a]:flex [&_a]:flex dark:flex nth-last-1:flex nth-2:flex data[b]:flex data-[a]:flex data-z:flex aria-busy:flex" />;
<i class="@md/card:flex @min-sm:flex @max-sm:flex @max-lg:flex md:flex sm:grid min-sm:flex min-[100px]:flex min-[90px]:flex min-[calc(2px)]:flex min-[calc(1px)]:flex max-sm:flex max-lg:flex" />;
<i class="flex hover:wavy group-*:flex data-[a]-[b]:flex data-(--a):flex min-[var(--a)]:flex min-wavy:flex not-wavy:flex hover/a:flex database:flex data-*x:flex data:flex wavy:flex" />;
<i class="group-hover:flex group-first:p-1 not-data:flex" />;
