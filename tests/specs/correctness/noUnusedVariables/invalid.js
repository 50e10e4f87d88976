export const always = value => true;
export const later = async value => true;
