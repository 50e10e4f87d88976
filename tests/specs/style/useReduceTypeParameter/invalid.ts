const names = users.reduce(collect, [] as string[]);
const sum = users.reduceRight<Total>(add, (<Total>zero));
