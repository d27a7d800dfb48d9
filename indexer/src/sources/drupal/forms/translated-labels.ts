/**
 * Column labels in German, French, Spanish, Portuguese, Italian, Dutch, Polish, Russian, Japanese and Chinese,
 * in lower case and without spaces.
 */
export const TRANSLATED = {
  title: 'titel titre título titulo titolo tytuł заголовок タイトル 标题',
  body: 'textkörper inhalt corps contenu cuerpo contenido corpo conteúdo contenuto inhoud berichttekst treść содержимое 本文 正文',
  url: "pfad linkzuminhalt chemin aliasd'url ruta aliasdeurl caminho percorso aliasurl pad ścieżka путь パス 路径",
  created: `verfasstam erstelltam erstellt beitragsdatum veröffentlichtam écritle crééle datedepublication fechadecreación
    fechadepublicación creado criadoem datadecriação creatoil datadicreazione aangemaaktop geschrevenop utworzono
    датасоздания 投稿日時 作成日 创建时间 datum fecha`,
  updated:
    'geändert aktualisiert modifié misàjour modificado actualizado alterado atualizado modificato gewijzigd zmieniono изменено 更新日時 更新时间',
  published:
    'veröffentlicht publié publicado pubblicato gepubliceerd opublikowane opublikowano опубликовано 掲載 公開 已发布',
  unpublished: `nichtveröffentlicht unveröffentlicht nonpublié dépublié nopublicado sinpublicar despublicado nãopublicado
    nonpubblicato nietgepubliceerd ongepubliceerd nieopublikowane неопубликовано 非掲載 非公開 未发布`,
  /** These also mean a state on the map, or that of the page's subject. */
  state: 'statut état estado stato статус состояние 状態 状态',
};

export function words(...lists: string[]): string[] {
  return lists.flatMap((list) => list.split(/\s+/));
}
