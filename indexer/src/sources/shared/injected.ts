/** Marks what Freshfind put into a built page. On a box of the owner's, its value names the attributes that were added. */
export const INJECTED = 'data-injected';
